import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import classes from '../imports.module.css';
import type { FileColumn, SheetResult } from '../types';
import { fieldAt, type TitleOf } from './titles';

interface Props {
  entity: Entity;
  rows: SheetResult['preview'];
  columns: FileColumn[];
  titleOf: TitleOf;
}

/** The first rows, with months in words and money as money, so that a misreading shows. */
export function RowsAsRead({ entity, rows, columns, titleOf }: Props) {
  const { t } = useTranslation(['imports', 'common']);
  const format = useFormat();
  if (rows.length === 0) return null;
  const filled = new Set(rows.flatMap(({ values }) => Object.keys(values)));
  const keys = [...new Set([...columns.map(({ field }) => field ?? ''), ...[...filled].sort()])].filter((key) =>
    filled.has(key),
  );

  function shown(key: string, values: Record<string, string>) {
    const [text = '', field] = [values[key], fieldAt(entity, key)];
    const currency = values[field?.currencyField ?? ''];
    if (text === '') return text;
    if (/^\d{4}-\d\d-\d\d$/.test(text) && (field?.type ?? 'date') === 'date' && Date.parse(text))
      return format.date(text);
    if (field ? field.type === 'boolean' : /^(true|false)$/.test(text))
      return t(text === 'true' ? 'common:yes' : 'common:no');
    if (currency && /^[A-Z]{3}$/.test(currency)) return format.money(text, currency);
    return field?.options?.includes(text) && !key.includes('.customFields.') ? option(text) : text;
  }
  return (
    <SectionCard title={t('read.title')} description={t('read.lead')}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div className={classes.wide} tabIndex={0}>
        <Table stickyHeader horizontalSpacing="xs" verticalSpacing="xs">
          <Table.Thead>
            <Table.Tr>
              <Table.Th>{t('read.row')}</Table.Th>
              {keys.map((key) => (
                <Table.Th key={key}>{titleOf(key)}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ row, values }) => (
              <Table.Tr key={row}>
                <Table.Td c="dimmed">{row}</Table.Td>
                {keys.map((key) => (
                  <Table.Td key={key}>
                    <bdi>{shown(key, values)}</bdi>
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
    </SectionCard>
  );
}

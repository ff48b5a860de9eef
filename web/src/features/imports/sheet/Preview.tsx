import { Button, Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import type { Entity } from '@/session/access';
import { Warnings } from '../Notes';
import type { FileColumn, SheetResult } from '../types';
import { Counts, Outcomes } from './Outcomes';
import { RowsAsRead } from './RowsAsRead';
import type { TitleOf } from './titles';

interface Props {
  entity: Entity;
  result: SheetResult;
  /** None for a provider's file. */
  columns: FileColumn[];
  titleOf: TitleOf;
  onImport: () => void;
}

export function Preview({ entity, result, columns, titleOf, onImport }: Props) {
  const { t } = useTranslation('imports');
  const { number, list } = useFormat();
  const count = result.created + result.updated;
  const leftOut = columns.filter(({ field, samples }) => field === null && samples.length > 0);
  // The mapping that the app sends leaves these out, so the server says no more of them.
  const remarks = leftOut.flatMap(({ heading, remark, remarkText }) =>
    remark ? { ...remarkText, column: heading, message: remark } : [],
  );
  const warnings = [...remarks, ...result.warnings];
  return (
    <>
      <SectionCard title={t('preview.title')} description={t(count > 0 ? 'preview.lead' : 'preview.nothing')}>
        <Stack gap="sm">
          <Counts result={result} />
          {leftOut.length > 0 && (
            <Text size="sm">
              {t('preview.leftOut', { columns: list(leftOut.map(({ heading }) => isolated(heading))) })}
            </Text>
          )}
          {warnings.length > 0 && <Text size="sm">{t('preview.seeWarnings')}</Text>}
          {count > 0 && (
            <Group>
              <Button onClick={onImport}>{t('preview.import', { count, number: number(count) })}</Button>
            </Group>
          )}
        </Stack>
      </SectionCard>
      <Warnings warnings={warnings} />
      <RowsAsRead entity={entity} rows={result.preview} columns={columns} titleOf={titleOf} />
      <Outcomes result={result} titleOf={titleOf} />
    </>
  );
}

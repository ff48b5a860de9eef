import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { LongTable } from '../LongTable';
import { noteText } from '../noteText';
import type { FileColumns } from '../types';
import { fieldsMatchedTwice, type MatchedColumn } from './matching';
import type { TitleOf } from './titles';

interface Props {
  table: FileColumns;
  columns: MatchedColumn[];
  titleOf: TitleOf;
  onMatch: (place: string, field: string | null) => void;
  onSheet: (sheet: string) => void;
  onContinue: () => void;
}

export function ColumnsCard({ table, columns, titleOf, onMatch, onSheet, onContinue }: Props) {
  const { t } = useTranslation('imports');
  const { number, list } = useFormat();
  const twice = fieldsMatchedTwice(columns, table.fields);
  const missing = table.fields.filter(
    ({ key, isRequired }) => isRequired && !columns.some(({ field }) => field === key),
  );
  const choices = [
    { value: '', label: t('columns.ignore') },
    ...[...new Set(table.fields.map(({ group }) => group))].map((group) => ({
      group: label(group),
      items: table.fields
        .filter((field) => field.group === group)
        .map(({ key }) => ({ value: key, label: titleOf(key) })),
    })),
  ];
  const fieldSelect = ({ place, heading, field, samples, remark, remarkText }: MatchedColumn) => (
    <NativeSelect
      aria-label={t('columns.fieldOf', { heading })}
      data={choices}
      value={field ?? ''}
      error={twice.has(field) && t('columns.twice')}
      description={
        remark
          ? noteText({ ...remarkText, message: remark })
          : field === null && samples.length > 0 && t('columns.ignored')
      }
      onChange={(event) => onMatch(place, event.currentTarget.value || null)}
    />
  );
  return (
    <SectionCard
      title={t('columns.title')}
      description={t('columns.lead', { rows: number(table.rowCount), header: table.headerRow })}
    >
      {table.sheets.length > 1 && (
        <NativeSelect
          label={t('columns.sheet')}
          maw={320}
          mb="md"
          data={table.sheets}
          value={table.sheet ?? ''}
          onChange={(event) => onSheet(event.currentTarget.value)}
        />
      )}
      <LongTable
        rows={columns}
        limit={60}
        columns={[
          { title: t('columns.heading'), cell: ({ heading }) => <bdi style={{ fontWeight: 600 }}>{heading}</bdi> },
          {
            title: t('columns.samples'),
            isLong: true,
            cell: ({ samples }) =>
              [...new Set(samples)].map((sample) => (
                <Text key={sample} size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                  <bdi>{sample}</bdi>
                </Text>
              )),
          },
          { title: t('columns.field'), isLong: true, cell: fieldSelect },
        ]}
      />
      <Group justify="space-between" mt="md">
        <Text size="sm" c={twice.size > 0 ? 'red' : 'dimmed'} flex="1 1 16rem">
          {twice.size > 0
            ? t('columns.twiceNamed', { fields: list([...twice].map((key) => titleOf(key ?? ''))) })
            : missing.length > 0 &&
              !columns.some(({ field }) => field === 'name') &&
              t('columns.missing', { fields: list(missing.map(({ key }) => titleOf(key))) })}
        </Text>
        <Button disabled={twice.size > 0} onClick={onContinue}>
          {t('columns.continue')}
        </Button>
      </Group>
    </SectionCard>
  );
}

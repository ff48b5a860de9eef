import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Money } from '@/components/Money';
import classes from '@/components/PagedTable.module.css';
import type { SummaryLine } from '@/features/giftTotals/useSummary';
import { useFormat } from '@/i18n/format';
import { RowName } from './RowName';
import type { Grouping } from './rows';

export const amounts = ['gross', 'refunded', 'net'] as const;

const figures = ['count', ...amounts] as const;

export function SummaryTable({ by, rows }: { by: Grouping; rows: SummaryLine[] }) {
  const { t } = useTranslation('giving');
  const { number } = useFormat();
  return (
    <Table className={classes.table} horizontalSpacing={6} verticalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t(`reports.column.${by}`)}</Table.Th>
          {figures.map((key) => (
            <Table.Th key={key} data-kind="number">
              {t(`reports.column.${key}`)}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={row.key}>
            <Table.Td>
              <RowName by={by} row={row} />
            </Table.Td>
            {figures.map((key) => (
              <Table.Td
                key={key}
                data-kind="number"
                data-title={t(`reports.column.${key}`)}
                data-long={key === 'count' || undefined}
                fw={key === 'net' ? 600 : undefined}
              >
                {key === 'count' ? number(row.count) : <Money amount={row[key]} currency={row.currency} />}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Money } from '@/components/Money';
import { useFormat } from '@/i18n/format';
import type { SummaryLine } from '../useSummary';
import { RowName } from './RowName';
import type { Grouping } from './rows';

export const amounts = ['gross', 'refunded', 'net'] as const;

export function SummaryTable({ by, rows }: { by: Grouping; rows: SummaryLine[] }) {
  const { t } = useTranslation('giving');
  const { number } = useFormat();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it on a phone.
    <div tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table horizontalSpacing={6} verticalSpacing="xs">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t(`reports.column.${by}`)}</Table.Th>
            {(['count', ...amounts] as const).map((key) => (
              <Table.Th key={key} ta="end">
                {t(`reports.column.${key}`)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.key}>
              <Table.Th scope="row" fw={400} miw="5.5rem">
                <RowName by={by} row={row} />
              </Table.Th>
              <Table.Td ta="end">{number(row.count)}</Table.Td>
              {amounts.map((key) => (
                <Table.Td key={key} ta="end" fw={key === 'net' ? 600 : undefined}>
                  <Money amount={row[key]} currency={row.currency} />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

import { useTranslation } from 'react-i18next';
import { BarChart } from '@/components/BarChart';
import { Money } from '@/components/Money';
import type { SummaryLine } from '@/features/giftTotals/useSummary';
import { RowName } from './RowName';
import type { Grouping } from './rows';

export function SummaryChart({ by, rows }: { by: Grouping; rows: SummaryLine[] }) {
  const { t } = useTranslation('giving');
  return (
    <BarChart
      label={t(`reports.by.${by}`)}
      bars={rows.map((row) => ({
        key: row.key ?? '',
        label: <RowName by={by} row={row} />,
        text: <Money amount={row.net} currency={row.currency} />,
        value: row.net,
      }))}
    />
  );
}

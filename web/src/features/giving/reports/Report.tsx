import { Card, Grid, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { SectionCard } from '@/components/SectionCard';
import { sum } from '@/features/giftTotals/totals';
import type { SummaryLine } from '@/features/giftTotals/useSummary';
import { useFormat } from '@/i18n/format';
import type { Grouping } from './rows';
import { SummaryChart } from './SummaryChart';
import { amounts, SummaryTable } from './SummaryTable';

export function Report({ by, rows, currency }: { by: Grouping; rows: SummaryLine[]; currency: string }) {
  const { t } = useTranslation('giving');
  const { number } = useFormat();
  return (
    <Stack>
      <Card>
        <Figures
          items={[
            { label: t('reports.column.count'), value: number(rows.reduce((all, { count }) => all + count, 0)) },
            ...amounts.map((key) => ({
              label: t(`reports.column.${key}`),
              value: <Money amount={sum(rows.map((row) => row[key]))} currency={currency} />,
            })),
          ]}
        />
      </Card>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <SectionCard title={t('reports.chart', { currency })}>
            <SummaryChart by={by} rows={rows} />
          </SectionCard>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <SectionCard title={t('reports.figures')} description={t('reports.refundNote')}>
            <SummaryTable by={by} rows={rows} />
          </SectionCard>
        </Grid.Col>
      </Grid>
    </Stack>
  );
}

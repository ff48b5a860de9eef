import { Box, Card, Stack, Title } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Bar } from '@/components/Bar';
import { BarChart, BarLegend } from '@/components/BarChart';
import { isAboveZero } from '@/components/decimal';
import { EmptyState } from '@/components/EmptyState';
import { Money } from '@/components/Money';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { Category } from '../Suggested';
import { BudgetFigures, barOf, useLegend } from './budget';

export default function SpendingTab({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('projects');
  const query = usePage<Schemas['Spending']>(['projects', recordId, 'spending'], { limit: 100 });
  return (
    <Loaded query={query}>
      {({ data }) =>
        data.length === 0 ? (
          <Card>
            <EmptyState icon={IconChartBar} title={t('expenses.none')} />
          </Card>
        ) : (
          <Stack>
            {data.map((line) => (
              <InCurrency
                key={line.currency}
                line={line}
                isOutsideBudget={line.budget === null && data[0]?.budget !== null}
              />
            ))}
          </Stack>
        )
      }
    </Loaded>
  );
}

function InCurrency({ line, isOutsideBudget }: { line: Schemas['Spending']; isOutsideBudget: boolean }) {
  const { t } = useTranslation('projects');
  const { money } = useFormat();
  const { currency, categories } = line;
  const legend = useLegend(line.budget !== null);
  return (
    <SectionCard
      title={t('spending.in', { currency })}
      description={t(isOutsideBudget ? 'spending.otherCurrency' : 'spending.lead')}
    >
      <BudgetFigures line={line} />
      <Box mt="md">
        <Bar {...barOf(line)} />
        <BarLegend {...legend} />
      </Box>
      {categories.length > 0 && (
        <>
          <Title order={3} mt="xl" mb="sm">
            {t('spending.byCategory')}
          </Title>
          <BarChart
            label={t('spending.byCategory')}
            bars={categories.map(({ category, approved, pending }) => ({
              key: category ?? '',
              label: <Category value={category} />,
              text: <Money amount={approved} currency={currency} />,
              value: approved,
              extra: pending,
              note: isAboveZero(pending) && t('spending.morePending', { amount: money(pending, currency) }),
            }))}
          />
        </>
      )}
    </SectionCard>
  );
}

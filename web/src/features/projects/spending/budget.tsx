import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import type { BarLengths } from '@/components/Bar';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { useFormat } from '@/i18n/format';

/** One currency. What the caller does not read is null. */
export type Line = Omit<Schemas['Spending'], 'categories'>;

const excessOf = ({ left }: Line) => (left?.startsWith('-') ? left.slice(1) : null);

export const barOf = (line: Line): BarLengths => ({
  value: line.approved ?? 0,
  extra: line.pending,
  target: line.budget,
  isAlarming: excessOf(line) !== null,
});

export function useLegend(hasBudget: boolean) {
  const { t } = useTranslation('projects');
  return {
    value: t('spending.approved'),
    extra: t('spending.pending'),
    target: hasBudget ? t('spending.budget') : undefined,
  };
}

export function BudgetFigures({ line }: { line: Line }) {
  const { t } = useTranslation('projects');
  const excess = excessOf(line);
  const amounts = [
    ['budget', line.budget],
    ['approved', line.approved],
    ['pending', line.pending],
    excess ? (['over', excess] as const) : (['left', line.left] as const),
  ] as const;
  return (
    <Figures
      items={amounts.flatMap(([key, amount]) =>
        amount === null
          ? []
          : {
              label: t(`spending.${key}`),
              value: <Money amount={amount} currency={line.currency} isAlarming={key === 'over'} />,
            },
      )}
    />
  );
}

/** What is left of a budget or spent beyond it, in words. */
export function Remainder({ line }: { line: Line }) {
  const { t } = useTranslation('projects');
  const { money } = useFormat();
  if (line.left === null || line.budget === null) return null;
  const excess = excessOf(line);
  const amounts = { amount: money(excess ?? line.left, line.currency), budget: money(line.budget, line.currency) };
  return (
    <Text span inherit c={excess ? 'var(--mantine-color-error)' : undefined}>
      {t(excess ? 'spending.overOf' : 'spending.leftOf', amounts)}
    </Text>
  );
}

import { Alert, Badge, Card, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import classes from './batch.module.css';
import { type Draft, tally } from './draft';

interface Props {
  draft: Draft;
  refusal: string | null;
  children: ReactNode;
}

/** The running count and total against the expected ones, kept in view with the buttons. */
export function Tally({ draft, refusal, children }: Props) {
  const { t } = useTranslation('donations');
  const format = useFormat();
  const { lines, total, expectedCount, expectedTotal, countGap, totalGap, isBalanced } = tally(draft);
  const money = (amount: string) => (draft.currency ? format.money(amount, draft.currency) : amount);
  const figure = (label: string, now: string, expected: string | null) => (
    <div>
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text fw={650}>{expected ? t('batch.outOf', { now, expected }) : now}</Text>
    </div>
  );
  const gap = (text: string, write: (size: string) => string) =>
    /[1-9]/.test(text) && (
      <Badge color={text.startsWith('-') ? 'red' : 'yellow'}>
        {t(text.startsWith('-') ? 'batch.over' : 'batch.short', { gap: write(text.replace('-', '')) })}
      </Badge>
    );
  return (
    <Card className={classes.tally} padding="sm" px="lg">
      {refusal && (
        <Alert color="red" p="xs" mb="xs">
          {refusal}
        </Alert>
      )}
      <Group justify="space-between" gap="xs">
        <Group gap="md" role="status" aria-label={t('batch.tally')} style={{ rowGap: 4 }}>
          {figure(t('batch.count'), format.number(lines.length), expectedCount ? format.number(expectedCount) : null)}
          {figure(t('batch.total'), money(total), expectedTotal && money(expectedTotal))}
          {isBalanced && <Badge color="green">{t('batch.balanced')}</Badge>}
          {gap(totalGap ?? '', money) || gap(String(countGap), (size) => t('giftCount', { count: Number(size) }))}
        </Group>
        <Group gap="xs" ms="auto">
          {children}
        </Group>
      </Group>
    </Card>
  );
}

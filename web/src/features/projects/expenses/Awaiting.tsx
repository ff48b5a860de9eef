import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Money } from '@/components/Money';
import { Row, Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import type { Expense } from './parts';
import { ReviewDialog } from './ReviewDialog';

export const useAwaiting = (paging: { page: number } | { limit: number }) =>
  usePage<Expense>(['expenses'], { 'filter[status]': 'draft', sort: 'spentOn', ...paging });

/** Expenses of any project that wait for a decision. */
export function Awaiting({ expenses }: { expenses: Expense[] }) {
  const { t } = useTranslation('projects');
  const format = useFormat();
  const [opened, setOpened] = useState<Expense | null>(null);
  return (
    <>
      <Rows>
        {expenses.map((expense) => (
          <Row
            key={expense.id}
            isWide
            actions={
              <>
                <Text size="sm" fw={600} me="xs">
                  <Money amount={expense.amount} currency={expense.currency} />
                </Text>
                <Button
                  variant="light"
                  size="xs"
                  aria-label={t('expenses.reviewOne', { name: expense.description })}
                  onClick={() => setOpened(expense)}
                >
                  {t('expenses.review')}
                </Button>
              </>
            }
          >
            <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
              <bdi>{expense.description}</bdi>
            </Text>
            <Text size="xs" c="dimmed">
              <TabLink entity="projects" id={expense.projectId} tab="expenses" name={expense.projectName} /> ·{' '}
              {format.date(expense.spentOn)}
              {expense.isOwn && ` · ${t('expenses.needsOther')}`}
            </Text>
          </Row>
        ))}
      </Rows>
      {opened && <ReviewDialog listed={opened} onClose={() => setOpened(null)} />}
    </>
  );
}

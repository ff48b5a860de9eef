import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { etagOf } from '@/api/versions';
import { ListCard } from '@/components/ListCard';
import { Money } from '@/components/Money';
import { notifyError } from '@/components/notify';
import { Row, Rows } from '@/components/Rows';
import { refreshRecords, usePage } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { usePlace, useRightsOn } from '../queries';
import { mayChange } from '../rights';
import { ExpenseDialog } from './ExpenseDialog';
import { type Expense, expensePath } from './parts';

/** Tells people which of their expenses were rejected, until they correct or dismiss them. */
export default function RejectedCard() {
  const { t } = useTranslation('projects');
  const [page, setPage] = useState(1);
  const [edited, setEdited] = useState<Expense | null>(null);
  const query = usePage<Expense>(['expenses', 'rejected'], { page, limit: 5 });
  const place = usePlace(edited?.projectId ?? '', 'expenses');
  if (page > 1 && !query.isPlaceholderData && query.data?.data.length === 0) setPage(page - 1);
  return (
    <>
      {!query.isPending && query.data?.meta.total !== 0 && (
        <ListCard
          title={t('rejected.title')}
          description={t('rejected.lead')}
          query={query}
          empty={t('expenses.none')}
          onPage={setPage}
        >
          {(expenses) => (
            <Rows>
              {expenses.map((expense) => (
                <RejectedRow key={expense.id} expense={expense} onCorrect={() => setEdited(expense)} />
              ))}
            </Rows>
          )}
        </ListCard>
      )}
      {edited && <ExpenseDialog place={place} expense={edited} onClose={() => setEdited(null)} />}
    </>
  );
}

function RejectedRow({ expense, onCorrect }: { expense: Expense; onCorrect: () => void }) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const rights = useRightsOn(expense.projectId, !expense.isMine);
  const dismiss = useMutation({
    mutationFn: () => callPath('POST', [...expensePath(expense), 'dismiss'], { etag: etagOf(expense) }),
    onError: notifyError,
    onSettled: refreshRecords,
  });
  const button = (action: 'correct' | 'dismiss') => ({
    size: 'xs',
    disabled: isReadOnly,
    'aria-label': t(`rejected.${action}One`, { name: expense.description }),
    children: t(`rejected.${action}`),
  });
  return (
    <Row
      isWide
      actions={
        <>
          {(expense.isMine || (rights && mayChange(rights, 'expenses', false))) && (
            <Button {...button('correct')} variant="light" onClick={onCorrect} />
          )}
          <Button
            {...button('dismiss')}
            variant="default"
            loading={dismiss.isPending}
            onClick={() => dismiss.mutate()}
          />
        </>
      }
    >
      <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
        <bdi>{expense.description}</bdi> · <Money amount={expense.amount} currency={expense.currency} />
      </Text>
      <Text size="sm" lineClamp={3} style={{ overflowWrap: 'anywhere' }}>
        <bdi>{expense.rejectionReason ?? t('rejected.noReason')}</bdi>
      </Text>
      <Text size="xs" c="dimmed">
        <TabLink entity="projects" id={expense.projectId} tab="expenses" name={expense.projectName} />
      </Text>
    </Row>
  );
}

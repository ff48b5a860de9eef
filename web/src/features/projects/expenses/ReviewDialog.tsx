import { Alert, Anchor, Button, Group, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { hasCode } from '@/api/errors';
import { OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { Money } from '@/components/Money';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { refreshRecords } from '@/records/queries';
import { ReadBy } from '@/records/readers/ReadBy';
import { useAccess } from '@/session/access';
import { useRightsOn } from '../queries';
import { Category } from '../Suggested';
import { Lookalikes } from './Lookalikes';
import { type Expense, ExpenseStatus, expensePath, useReceiptDownload } from './parts';
import { Rejection } from './Rejection';

const isOutdated = (error: unknown) => hasCode(error, 'PRECONDITION_FAILED', 'INVALID_STATE');

/** An expense in full. A decision names the version on the screen, and fails if that has changed. */
export function ReviewDialog({ listed, onClose }: { listed: Expense; onClose: () => void }) {
  const { t } = useTranslation('projects');
  const access = useAccess();
  const whyNotId = useId();
  const [reason, setReason] = useState('');
  const canDecide = useRightsOn(listed.projectId, access.can('projects', 'approve'))?.actions.approve;
  // Never refreshed unasked, or coming back from the receipt could swap what is being approved.
  const seen = useQuery({
    queryKey: ['expense-under-review', listed.id],
    queryFn: ({ signal }) => callPath<Expense>('GET', expensePath(listed), { signal }),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const decide = useMutation({
    mutationFn: ({ verdict, etag }: { verdict: 'approve' | 'reject'; etag: string }) =>
      callPath<Expense>('POST', [...expensePath(listed), verdict], {
        etag,
        body: verdict === 'reject' ? { reason } : undefined,
      }),
    onSuccess: async ({ data }) => {
      await refreshRecords();
      notifySuccess(t(`expenses.status.${data.status}`));
      onClose();
    },
    onError: (error) => isOutdated(error) && Promise.all([seen.refetch(), refreshRecords()]),
  });

  return (
    <OpenDialog title={<bdi>{(seen.data?.data ?? listed).description}</bdi>} closeOnClickOutside onClose={onClose}>
      <Loaded query={seen}>
        {({ data: expense, headers }) => {
          const button = (verdict: 'approve' | 'reject') => ({
            children: t(`expenses.${verdict}`),
            loading: decide.isPending && decide.variables.verdict === verdict,
            onClick: () => decide.mutate({ verdict, etag: headers.get('ETag') ?? '""' }),
          });
          return (
            <Stack>
              {isOutdated(decide.error) ? (
                <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />}>
                  {t('expenses.changed')}
                </Alert>
              ) : (
                <ErrorAlert error={decide.error} />
              )}
              <Facts expense={expense} />
              <Rejection expense={expense} />
              <Lookalikes invoice={expense} exceptId={expense.id} />
              {canDecide && expense.status === 'draft' && (
                <>
                  <Textarea
                    label={t('expenses.reason')}
                    description={
                      <>
                        {t(expense.supplierLinkId ? 'expenses.reasonHintSupplier' : 'expenses.reasonHint')}
                        <ReadBy entity="projects" scope="expenses" recordId={expense.projectId} />
                      </>
                    }
                    rows={2}
                    maxLength={1000}
                    dir={reason ? 'auto' : undefined}
                    disabled={access.isReadOnly}
                    value={reason}
                    onChange={({ currentTarget }) => setReason(currentTarget.value)}
                  />
                  {expense.isOwn && (
                    <Text id={whyNotId} size="sm" c="dimmed">
                      {t('expenses.isOwn')}
                    </Text>
                  )}
                  <Group justify="flex-end" gap="xs">
                    <Button {...button('reject')} variant="outline" color="red" disabled={access.isReadOnly} />
                    <Button
                      {...button('approve')}
                      disabled={access.isReadOnly || expense.isOwn}
                      aria-describedby={expense.isOwn ? whyNotId : undefined}
                    />
                  </Group>
                </>
              )}
            </Stack>
          );
        }}
      </Loaded>
    </OpenDialog>
  );
}

function Facts({ expense }: { expense: Expense }) {
  const { t } = useTranslation('projects');
  const format = useFormat();
  const download = useReceiptDownload(expense);
  const facts = Object.entries({
    Project: expense.projectName,
    'Spent on': format.date(expense.spentOn),
    Category: expense.category && <Category value={expense.category} />,
    Supplier: expense.supplier,
    Reference: expense.reference,
    'Entered by': expense.supplierLinkId ? t('expenses.bySupplier') : expense.enteredByName,
    'Last edited by': expense.editedByName,
    'Last edited': expense.editedAt && format.dateTime(expense.editedAt),
    'Decided by': expense.status === 'approved' && expense.decidedByName,
    Receipt: expense.receiptId ? (
      <Anchor component="button" type="button" inherit ta="start" onClick={() => download.mutate()}>
        {expense.receiptName}
      </Anchor>
    ) : (
      t('expenses.noReceipt')
    ),
  }).filter(([, value]) => value);
  return (
    <>
      <Group justify="space-between">
        <Text fz={26} fw={650}>
          <Money amount={expense.amount} currency={expense.currency} />
        </Text>
        <ExpenseStatus status={expense.status} />
      </Group>
      <SimpleGrid component="dl" cols={2} m={0} verticalSpacing="sm">
        {facts.map(([name, value]) => (
          <div key={name}>
            <Text component="dt" size="xs" c="dimmed">
              {label(name)}
            </Text>
            <Text component="dd" size="sm" style={{ overflowWrap: 'anywhere' }}>
              <bdi>{value}</bdi>
            </Text>
          </div>
        ))}
      </SimpleGrid>
    </>
  );
}

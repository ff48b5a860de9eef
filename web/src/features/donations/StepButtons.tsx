import { Alert, Button, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { notifySuccess } from '@/components/notify';
import { useFormat } from '@/i18n/format';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import type { Gift } from './gift';
import { PostDialog } from './PostDialog';
import { RefundDialog } from './RefundDialog';
import { ReissueButton } from './ReissueButton';
import { RejectDialog } from './RejectDialog';
import { standingOf } from './StatusBadge';
import { type Step, stepErrorText, takeStep } from './steps';

interface Props {
  gift: Gift;
  etag: string;
  actions: Record<string, boolean>;
}

/** The next steps of a donation that the caller may take. */
export function StepButtons({ gift, etag, actions }: Props) {
  const { t } = useTranslation('donations');
  const format = useFormat();
  const { isReadOnly } = useAccess();
  // What the dialog was opened on, whatever is fetched behind it.
  const [asking, setAsking] = useState<{ step: 'post' | 'reject'; seen: string; total: string } | null>(null);
  const [isRefunding, setRefunding] = useState(false);
  const take = useMutation({
    mutationFn: ({ step, seen, reason }: { step: Step; seen: string; reason?: string }) =>
      takeStep(step, gift.id, seen, reason),
    onSuccess: (_, { step }) => notifySuccess(t(`${step}.done`, { count: 1 })),
    onSettled: refreshRecords,
  });
  const { status, amount, currency } = gift.details;
  const hasReceipt = status === 'posted' && standingOf(gift) !== 'refunded';
  function begin(step: Step) {
    if (step === 'post' || step === 'reject') setAsking({ step, seen: etag, total: format.money(amount, currency) });
    else take.mutate({ step, seen: etag });
  }
  const decide = (step: Step, variant?: string) => (
    <Button
      variant={variant}
      disabled={isReadOnly}
      loading={take.isPending && take.variables.step === step}
      onClick={() => take.isPending || begin(step)}
    >
      {t(`${step}.action`)}
    </Button>
  );
  return (
    <>
      <Group gap="xs">
        {status === 'draft' && actions.approve && (
          <>
            {decide('reject', 'default')}
            {decide('approve')}
          </>
        )}
        {status === 'rejected' && actions.create && decide('resubmit', 'default')}
        {status === 'approved' && actions.post && decide('post')}
        {hasReceipt && actions.post && <ReissueButton id={gift.id} etag={etag} />}
        {hasReceipt && actions.refund && (
          <Button variant="default" disabled={isReadOnly} onClick={() => setRefunding(true)}>
            {t('refund.action')}
          </Button>
        )}
      </Group>
      {take.error && (
        <Alert color="red" w="100%">
          {stepErrorText(take.error)}
        </Alert>
      )}
      {asking?.step === 'post' && (
        <PostDialog
          count={1}
          total={asking.total}
          onConfirm={() => take.mutate(asking)}
          onClose={() => setAsking(null)}
        />
      )}
      {asking?.step === 'reject' && (
        <RejectDialog
          count={1}
          total={asking.total}
          onConfirm={(reason) => take.mutate({ ...asking, reason })}
          onClose={() => setAsking(null)}
        />
      )}
      {isRefunding && <RefundDialog gift={gift} onClose={() => setRefunding(false)} />}
    </>
  );
}

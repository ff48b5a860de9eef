import { Alert, Card, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { isAboveZero, subtract } from '@/components/decimal';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { readsReceipts } from '@/features/receipts/access';
import { ReceiptsCard } from '@/features/receipts/ReceiptsCard';
import { recordQuery } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { hasDetails } from './gift';
import { RefundsCard } from './RefundsCard';
import { StatusBadge, standingOf } from './StatusBadge';
import { StepButtons } from './StepButtons';

export default function DonationSummary({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation('donations');
  const access = useAccess();
  const open = useQuery({ ...recordQuery('donations', recordId), refetchOnMount: false }).data;
  const gift = open?.record as Schemas['Donation'] | undefined;
  if (!open || !gift || !hasDetails(gift)) return null;
  const { amount, refundedAmount, currency, status, rejectionReason } = gift.details;
  const hasRefunds = isAboveZero(refundedAmount);
  const figure = (label: string, value: string) => ({ label, value: <Money amount={value} currency={currency} /> });
  return (
    <>
      <Card component="section" aria-label={t('statusTitle')}>
        <Stack>
          <Group justify="space-between">
            <Group gap="sm" flex="1 1 18rem" aria-live="polite">
              <StatusBadge gift={gift} size="lg" />
              <Text size="sm" c="dimmed" flex="1 1 14rem">
                {t(`meaning.${standingOf(gift)}`)}
              </Text>
            </Group>
            <StepButtons gift={gift} etag={open.etag} actions={rights.actions} />
          </Group>
          {status === 'rejected' && rejectionReason && (
            <Alert color="red" role="note" title={t('rejected.why')}>
              <bdi style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{rejectionReason}</bdi>
            </Alert>
          )}
          {hasRefunds && (
            <Figures
              items={[
                figure(t('given'), amount),
                figure(t('refunded'), refundedAmount),
                figure(t('net'), subtract(amount, refundedAmount)),
              ]}
            />
          )}
        </Stack>
      </Card>
      <RefundsCard donationId={recordId} hasStanding={hasRefunds} />
      {status === 'posted' && readsReceipts(access) && <ReceiptsCard of={{ donationId: recordId }} />}
    </>
  );
}

import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { notifyError, notifySuccess } from '@/components/notify';
import { Rows } from '@/components/Rows';
import { refreshRecords, usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { GiftRow } from './GiftRow';
import { type Gift, hasDetails } from './gift';
import { ofGift } from './queue/waiting';
import { takeStep } from './steps';

/** Tells those who entered gifts which were rejected, and why. */
export default function RejectedCard() {
  const { t } = useTranslation('donations');
  const [page, setPage] = useState(1);
  const gifts = usePage<Schemas['Donation']>(['donations', 'rejected'], { sort: '-updatedAt', page, limit: 5 });
  if (!gifts.data?.meta.total && !gifts.error) return null;
  return (
    <ListCard title={t('rejected.title')} description={t('rejected.lead')} query={gifts} empty="" onPage={setPage}>
      {(rows) => (
        <Rows>
          {rows.filter(hasDetails).map((gift) => (
            <RejectedRow key={gift.id} gift={gift} />
          ))}
        </Rows>
      )}
    </ListCard>
  );
}

function RejectedRow({ gift }: { gift: Gift }) {
  const { t } = useTranslation('donations');
  const { isReadOnly } = useAccess();
  const listed = ofGift(gift);
  const dismiss = useMutation({
    mutationFn: () => takeStep('dismiss', gift.id, listed.etag),
    onSuccess: () => notifySuccess(t('rejected.dismissed')),
    onError: notifyError,
    onSettled: refreshRecords,
  });
  const button = (
    <Button
      variant="default"
      size="xs"
      disabled={isReadOnly}
      loading={dismiss.isPending}
      onClick={() => dismiss.mutate()}
    >
      {t('rejected.dismiss')}
    </Button>
  );
  return (
    <GiftRow gift={listed} badge={button}>
      <Text size="sm" lineClamp={3} style={{ overflowWrap: 'anywhere' }}>
        <bdi>{gift.details.rejectionReason ?? t('rejected.noReason')}</bdi>
      </Text>
    </GiftRow>
  );
}

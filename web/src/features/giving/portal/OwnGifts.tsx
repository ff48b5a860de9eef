import { Badge, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAboveZero } from '@/components/decimal';
import { ListCard } from '@/components/ListCard';
import { Money } from '@/components/Money';
import { Row, Rows } from '@/components/Rows';
import type { Gift } from '@/features/donations/gift';
import { standingOf } from '@/features/donations/StatusBadge';
import { useGifts } from '@/features/donations/useGifts';
import { readsReceipts } from '@/features/receipts/access';
import { DownloadButton } from '@/features/receipts/DownloadButton';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { useAccess } from '@/session/access';

export function OwnGifts({ donorId }: { donorId: string }) {
  const { t } = useTranslation('giving');
  const { date, money } = useFormat();
  const hasReceipts = readsReceipts(useAccess());
  const [page, setPage] = useState(1);
  // A rejected entry is the office's slip, and no gift of theirs.
  const gifts = useGifts({
    'filter[donor.donorId]': donorId,
    'filter[details.status][ne]': 'rejected',
    page,
    limit: 6,
  });

  function receipt(gift: Gift) {
    const number = gift.details.receiptNumber;
    if (!number) return <Badge color="gray">{t('portal.pending')}</Badge>;
    return (
      hasReceipts &&
      standingOf(gift) !== 'refunded' && <DownloadButton which={{ donationId: gift.id }} number={number} />
    );
  }
  const facts = ({ details: { receivedOn, method, fundName, refundedAmount, currency } }: Gift) => [
    date(receivedOn),
    method && option(method),
    fundName && t('portal.forFund', { name: isolated(fundName) }),
    isAboveZero(refundedAmount) && t('portal.returned', { amount: money(refundedAmount, currency) }),
  ];
  return (
    <ListCard title={t('portal.gifts')} query={gifts} empty={t('portal.noGifts')} onPage={setPage}>
      {(rows) => (
        <Rows>
          {rows.map((gift) => (
            <Row key={gift.id} actions={receipt(gift)}>
              <Text fw={600}>
                <Money amount={gift.details.amount} currency={gift.details.currency} />
              </Text>
              <Text size="xs" c="dimmed">
                {facts(gift).filter(Boolean).join(' · ')}
              </Text>
            </Row>
          ))}
        </Rows>
      )}
    </ListCard>
  );
}

import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { subtract } from '@/components/decimal';
import { useFormat } from '@/i18n/format';
import type { RecordValueProps } from '@/registry/feature';
import { type Gift, hasDetails } from './gift';
import { StatusBadge, standingOf } from './StatusBadge';

/** For a list, whose amount is what was given. */
export function StatusWithRefund({ gift }: { gift: Gift }) {
  const { t } = useTranslation('donations');
  const { money } = useFormat();
  const { amount, refundedAmount, currency } = gift.details;
  return (
    <>
      <StatusBadge gift={gift} />
      {standingOf(gift) === 'partlyRefunded' && (
        <Text span display="block" size="xs" c="dimmed">
          {t('refund.inList', {
            refunded: money(refundedAmount, currency),
            kept: money(subtract(amount, refundedAmount), currency),
          })}
        </Text>
      )}
    </>
  );
}

export default function StatusValue({ record }: RecordValueProps) {
  const gift = record as Schemas['Donation'];
  return hasDetails(gift) ? <StatusWithRefund gift={gift} /> : '—';
}

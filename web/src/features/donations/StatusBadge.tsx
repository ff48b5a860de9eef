import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { isAboveZero, subtract } from '@/components/decimal';
import type { Gift } from './gift';

const colours = {
  draft: 'yellow',
  approved: 'blue',
  rejected: 'red',
  posted: 'green',
  partlyRefunded: 'orange',
  refunded: 'gray',
};

/** The status, told apart by how much of a posted gift has gone back. */
export function standingOf({ details: { status, amount, refundedAmount } }: Gift) {
  if (!isAboveZero(refundedAmount)) return status;
  return isAboveZero(subtract(amount, refundedAmount)) ? 'partlyRefunded' : 'refunded';
}

export function StatusBadge({ gift, size }: { gift: Gift; size?: 'lg' }) {
  const { t } = useTranslation('donations');
  const standing = standingOf(gift);
  return (
    <Badge color={colours[standing]} size={size} miw="max-content">
      {t(`status.${standing}`)}
    </Badge>
  );
}

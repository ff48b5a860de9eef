import { Text } from '@mantine/core';
import { useFormat } from '@/i18n/format';
import { isAboveZero } from './decimal';

interface Props {
  amount: string;
  currency: string;
  /** In red, unless it is zero. */
  isAlarming?: boolean;
}

export function Money({ amount, currency, isAlarming }: Props) {
  const format = useFormat();
  return (
    <Text
      component="bdi"
      inherit
      c={isAlarming && isAboveZero(amount) ? 'var(--mantine-color-error)' : undefined}
      style={{ whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}
    >
      {format.money(amount, currency)}
    </Text>
  );
}

import { Text } from '@mantine/core';
import { DecimalInput, type DecimalInputProps } from './DecimalInput';

/** A `DecimalInput` for an amount in a currency. */
export function MoneyInput({ currency, ...props }: DecimalInputProps & { currency: string }) {
  return (
    <DecimalInput
      unit={currency}
      rightSectionWidth={52}
      rightSectionPointerEvents="none"
      rightSection={
        <Text size="sm" c="dimmed">
          {currency}
        </Text>
      }
      {...props}
    />
  );
}

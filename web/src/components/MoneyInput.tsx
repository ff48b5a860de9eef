import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { readDecimal } from './decimal';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  currency: string;
  /** As typed. `readDecimal` makes it an amount for the API. */
  value: string;
  onChange: (typed: string) => void;
}

/** Takes an amount as text. On leaving, it shows how that was understood. */
export function MoneyInput({ currency, value, onChange, ...props }: Props) {
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      maxLength={30}
      rightSectionWidth={52}
      rightSectionPointerEvents="none"
      rightSection={
        <Text size="sm" c="dimmed">
          {currency}
        </Text>
      }
      {...props}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onBlur={() => onChange(readDecimal(value) ?? value)}
    />
  );
}

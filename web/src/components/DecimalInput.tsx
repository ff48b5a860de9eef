import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';

export interface DecimalInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** A plain decimal, or what was typed if that is no number. */
  value: string;
  onChange: (value: string) => void;
  /** A currency's code, or `%`. */
  unit?: string;
}

/** Every number is typed here, as the reader's language writes it. An ambiguous one is shown as it was understood. */
export function DecimalInput({ value, onChange, unit = '', ...props }: DecimalInputProps) {
  const { t } = useTranslation();
  const format = useFormat();
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  // The form may have set another value since.
  const text = typed?.value === value ? typed.text : format.writeNumber(value, unit);
  const reading = typed?.value === value ? format.readNumber(text, unit) : null;

  function type(next: string) {
    const read = format.readNumber(next, unit)?.decimal ?? next;
    setTyped({ text: next, value: read });
    onChange(read);
  }
  const understood = reading?.isAmbiguous && (
    <Text role="status" size="xs" c="dimmed" mt={4}>
      {t('readAs', { number: isolated(`${format.spelledOut(reading.decimal)} ${unit}`.trim()) })}
    </Text>
  );
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      maxLength={40}
      {...props}
      inputContainer={(input) => (
        <>
          {input}
          {understood}
        </>
      )}
      value={text}
      onChange={({ currentTarget }) => type(currentTarget.value)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      // An ambiguous number stays as typed, or the buttons below would move away from under a click.
      onBlur={() => reading?.isAmbiguous || setTyped(undefined)}
    />
  );
}

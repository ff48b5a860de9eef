import { TextInput, type TextInputProps } from '@mantine/core';
import { useEffect, useState } from 'react';
import { useFormat } from '@/i18n/format';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: string;
  onChange: (day: string) => void;
}

/** A date filter, which waits while a year is half typed. */
export function DayInput({ value, onChange, ...props }: Props) {
  const { dateTime } = useFormat();
  const [typed, setTyped] = useState(value);
  useEffect(() => setTyped(value), [value]);
  // A link may give an exact time, which a date input cannot hold.
  const isInstant = value.includes('T') && !Number.isNaN(Date.parse(value));
  return (
    <TextInput
      {...props}
      type="date"
      max="9998-12-31"
      description={isInstant && dateTime(value)}
      value={typed.slice(0, 10)}
      onChange={({ currentTarget: { value: day } }) => {
        setTyped(day);
        if (!day.startsWith('0')) onChange(day);
      }}
    />
  );
}

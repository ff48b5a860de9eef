import { type ComboboxItem, Select, type SelectProps, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Page } from '@/api/types';
import { errorText } from '@/i18n/errors';

export interface PickerProps extends Omit<SelectProps, 'value' | 'onChange' | 'data'> {
  value: string | null;
  onChange: (id: string | null, name: string | null) => void;
}

interface Props extends PickerProps {
  /** The name behind `value`; undefined while it loads. */
  name: string | undefined;
  queryKey: unknown[];
  /** Missing where the caller may not search. */
  find?: (q: string, signal: AbortSignal) => Promise<Page<ComboboxItem & { hint?: string }>>;
}

/** Chooses an id by its name, from a list that the server searches. */
export function ServerSelect({ value, name, queryKey, find, onChange, ...props }: Props) {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const [picked, setPicked] = useState<ComboboxItem | null>(null);
  const chosenName = picked?.value === value ? picked.label : (name ?? '…');
  const [q] = useDebouncedValue(value && typed === chosenName ? '' : typed, 200);
  const found = useQuery({
    queryKey: [...queryKey, q],
    queryFn: ({ signal }) => find?.(q, signal),
    enabled: isOpen && find !== undefined,
    placeholderData: keepPreviousData,
  });

  const listed = found.data?.data ?? [];
  const needsOwnOption = !!value && !listed.some((item) => item.value === value);
  const hasMore = (found.data?.meta.totalPages ?? 0) > 1;
  return (
    <Select
      searchable
      clearable
      clearButtonProps={{ 'aria-label': t('actions.clear') }}
      maxLength={200}
      nothingFoundMessage={found.error ? errorText(found.error) : t(found.isFetching ? 'loading' : 'noMatches')}
      {...props}
      value={value}
      data={[
        ...(needsOwnOption ? [{ value, label: chosenName }] : []),
        ...listed,
        ...(hasMore ? [{ value: 'more', label: t('typeForMore'), disabled: true }] : []),
      ]}
      // The server has filtered. The added option only lends the input its name.
      filter={({ options }) => (needsOwnOption ? options.slice(1) : options)}
      renderOption={({ option, checked }) => (
        <div>
          <Text inherit fw={checked ? 600 : undefined}>
            <bdi>{option.label}</bdi>
          </Text>
          <Text size="xs" opacity={0.85}>
            <bdi>{listed.find((item) => item.value === option.value)?.hint}</bdi>
          </Text>
        </div>
      )}
      onSearchChange={setTyped}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      onChange={(id, option) => {
        setPicked(option);
        onChange(id, option?.label ?? null);
      }}
    />
  );
}

import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { findNames, useRecordName } from '@/api/records';
import { errorText } from '@/i18n/errors';
import { useAccess } from '@/session/access';

interface Props extends Omit<SelectProps, 'value' | 'onChange' | 'data'> {
  entity: string;
  value: string | null;
  onChange: (id: string | null, name: string | null) => void;
}

/** Chooses a record by its name, searching on the server. */
export function RecordPicker({ entity, value, onChange, ...props }: Props) {
  const { t } = useTranslation();
  const form = useAccess().entity(entity);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const [picked, setPicked] = useState<{ value: string; label: string } | null>(null);
  const fetchedName = useRecordName(entity, picked?.value === value ? null : value);
  const chosenName =
    picked?.value === value ? picked.label : fetchedName === null ? t('hiddenName') : (fetchedName ?? '…');
  const [q] = useDebouncedValue(value && typed === chosenName ? '' : typed, 200);
  const found = useQuery({
    queryKey: ['records', entity, 'find', q],
    queryFn: ({ signal }) => form && findNames(form, q, signal),
    enabled: isOpen && form !== undefined,
    placeholderData: keepPreviousData,
  });

  const options = (found.data?.data ?? []).map(({ id, name }) => ({ value: id, label: name || t('hiddenName') }));
  const isChosenListed = options.some((option) => option.value === value);
  const hasMore = (found.data?.meta.totalPages ?? 0) > 1;
  return (
    <Select
      searchable
      clearable
      clearButtonProps={{ 'aria-label': t('actions.clear') }}
      nothingFoundMessage={found.error ? errorText(found.error) : t(found.isFetching ? 'loading' : 'noMatches')}
      {...props}
      value={value}
      data={[
        ...(value && !isChosenListed ? [{ value, label: chosenName }] : []),
        ...options,
        ...(hasMore ? [{ value: 'more', label: t('typeForMore'), disabled: true }] : []),
      ]}
      // The server has filtered. The chosen record is only there to lend the input its name.
      filter={({ options: all }) => (value && !isChosenListed ? all.slice(1) : all)}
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

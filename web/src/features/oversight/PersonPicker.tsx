import { Select, type SelectProps, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { errorText } from '@/i18n/errors';
import { userName } from '@/i18n/labels';
import { useAccess } from '@/session/access';

async function findMembers(q: string, signal: AbortSignal) {
  const { data, meta } = await unwrap(api.GET('/api/v1/admin/members', { params: { query: { q } }, signal }));
  return { meta, people: data.map(({ id, name, email }) => ({ value: id, label: name || email, email })) };
}

async function findUsers(q: string, signal: AbortSignal) {
  const { data, meta } = await unwrap(api.GET('/api/v1/users', { params: { query: { q } }, signal }));
  const people = data.flatMap(({ id, profile }) =>
    profile ? [{ value: id, label: userName(profile), email: profile.email }] : [],
  );
  return { meta, people };
}

interface Props extends Omit<SelectProps, 'value' | 'onChange' | 'data'> {
  value: string | null;
  /** The name behind `value`; undefined while it loads. */
  name: string | undefined;
  onChange: (id: string | null) => void;
}

/** Chooses someone by name or email. A manager gets a member's id; a reader of the directory, a user's. */
export function PersonPicker({ value, name, onChange, ...props }: Props) {
  const { t } = useTranslation();
  const access = useAccess();
  const maySearch = access.isManager || access.canRead('users');
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const [picked, setPicked] = useState<{ value: string; label: string } | null>(null);
  const chosenName = picked?.value === value ? picked.label : (name ?? '…');
  const [q] = useDebouncedValue(value && typed === chosenName ? '' : typed, 200);
  const found = useQuery({
    queryKey: ['oversight', 'people', access.isManager, q],
    queryFn: ({ signal }) => (access.isManager ? findMembers : findUsers)(q, signal),
    enabled: isOpen && maySearch,
    placeholderData: keepPreviousData,
  });

  const people = found.data?.people ?? [];
  const needsOwnOption = value !== null && !people.some((person) => person.value === value);
  const hasMore = (found.data?.meta.totalPages ?? 0) > 1;
  return (
    <Select
      searchable
      clearable
      clearButtonProps={{ 'aria-label': t('actions.clear') }}
      maxLength={200}
      disabled={!maySearch && !value}
      nothingFoundMessage={found.error ? errorText(found.error) : t(found.isFetching ? 'loading' : 'noMatches')}
      {...props}
      value={value}
      data={[
        ...(needsOwnOption ? [{ value, label: chosenName }] : []),
        ...people,
        ...(hasMore ? [{ value: 'more', label: t('typeForMore'), disabled: true }] : []),
      ]}
      // The server has filtered. The added option only lends the input its name.
      filter={({ options }) => (needsOwnOption ? options.slice(1) : options)}
      renderOption={({ option }) => (
        <div>
          <bdi>{option.label}</bdi>
          <Text size="xs" opacity={0.85}>
            <bdi>{people.find((person) => person.value === option.value)?.email}</bdi>
          </Text>
        </div>
      )}
      onSearchChange={setTyped}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      onChange={(id, option) => {
        setPicked(option);
        onChange(id);
      }}
    />
  );
}

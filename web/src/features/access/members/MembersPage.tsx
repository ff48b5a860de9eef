import { Button, Card, Group, Select } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { type ListState, useListState } from '@/components/useListState';
import { useLabels } from '@/i18n/labels';
import { InviteButton } from '../invites/InviteButton';
import { type MemberSummary, tenantRoles } from '../model/types';
import { ActionBar } from '../shared/ActionBar';
import { useAdministration, WithAdministration } from '../shared/administration';
import { largestPage, type MemberFilter, membersQuery } from '../shared/queries';
import { GuardedButton } from '../shared/Reason';
import { useRoleChoices } from '../shared/useChoices';
import { BulkDialog } from './BulkDialog';
import { MembersTable } from './MembersTable';

const statusKeys = ['active', 'inactive', 'toReview'] as const;
const statuses = {
  any: {},
  active: { isActive: true },
  inactive: { isActive: false },
  toReview: { isActive: true, hasWarnings: true },
};

function filterOf(list: ListState): MemberFilter {
  return {
    page: list.page,
    q: list.q || undefined,
    role: list.get('role'),
    tenantRole: tenantRoles.find((rank) => rank === list.get('rank')),
    ...statuses[statusKeys.find((key) => key === list.get('status')) ?? 'any'],
  };
}

function Filters({ list }: { list: ListState }) {
  const { t } = useTranslation(['access', 'common']);
  const { option } = useLabels();
  const filters = {
    role: useRoleChoices().map(({ value, label }) => ({ value, label })),
    rank: tenantRoles.map((value) => ({ value, label: option(value) })),
    status: statusKeys.map((value) => ({ value, label: t(`members.${value}`) })),
  };
  return (
    <Group gap="xs" mb="md">
      <SearchInput
        flex="3 1 16rem"
        placeholder={t('members.search')}
        value={list.q}
        onChange={(q) => list.set({ q })}
      />
      {(['role', 'rank', 'status'] as const).map((name) => (
        <Select
          key={name}
          flex="1 1 6.5rem"
          clearable
          clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
          comboboxProps={{ width: 220, position: 'bottom-start' }}
          aria-label={t(`members.${name}`)}
          placeholder={t(`members.${name}`)}
          data={filters[name]}
          value={list.get(name) ?? null}
          onChange={(value) => list.set({ [name]: value })}
        />
      ))}
    </Group>
  );
}

function Members() {
  const { t } = useTranslation('access');
  const { delegation } = useAdministration();
  const list = useListState();
  const members = useQuery({ ...membersQuery(filterOf(list)), placeholderData: keepPreviousData });
  // The selection outlasts paging and filtering, so that it can be gathered from several searches.
  const [selected, setSelected] = useState<MemberSummary[]>([]);
  const [isChanging, setChanging] = useState(false);

  return (
    <>
      <PageHeader title={t('members.title')} description={t('members.intro')} actions={<InviteButton />} />
      <Filters list={list} />
      <Loaded query={members}>
        {({ data, meta }) => (
          <>
            <Card padding={0}>
              {data.length > 0 ? (
                <MembersTable
                  members={data}
                  selected={selected}
                  onSelect={(all) => setSelected(all.slice(0, largestPage))}
                />
              ) : (
                <EmptyState icon={IconUsers} title={t('members.none')} description={t('members.noneHint')}>
                  <Button variant="default" onClick={() => list.set({ q: null, role: null, rank: null, status: null })}>
                    {t('members.clearFilters')}
                  </Button>
                </EmptyState>
              )}
            </Card>
            <Pager meta={meta} onChange={list.setPage} />
          </>
        )}
      </Loaded>
      {selected.length > 0 && (
        <ActionBar
          actions={
            <>
              <Button variant="default" onClick={() => setSelected([])}>
                {t('bulk.clear')}
              </Button>
              <GuardedButton
                refusal={selected.map((one) => delegation.manage(one)).find(Boolean)}
                onClick={() => setChanging(true)}
              >
                {t('bulk.open')}
              </GuardedButton>
            </>
          }
        >
          {t('bulk.selected', { number: selected.length })}
        </ActionBar>
      )}
      {isChanging && <BulkDialog members={selected} onChanged={setSelected} onClose={() => setChanging(false)} />}
    </>
  );
}

export default function MembersPage() {
  return (
    <WithAdministration>
      <Members />
    </WithAdministration>
  );
}

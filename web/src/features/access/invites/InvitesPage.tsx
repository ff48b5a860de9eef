import { Alert, Card, SegmentedControl } from '@mantine/core';
import { IconMailForward, IconMailOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Rows } from '@/components/Rows';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { useIsMailOn, whileWaiting } from '@/features/mail/queries';
import { WithAdministration } from '../shared/administration';
import { invitesQuery } from '../shared/queries';
import { InviteButton } from './InviteButton';
import { InviteRow } from './InviteRow';

const filters = ['open', 'accepted', 'withdrawn', 'all'] as const;

export default function InvitesPage() {
  const { t } = useTranslation('access');
  const list = useListState();
  const status = filters.find((filter) => filter === list.get('status')) ?? 'open';
  const invites = useQuery({
    ...invitesQuery({ status, page: list.page }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => whileWaiting(state.data?.data.map(({ mailStatus }) => mailStatus)),
  });
  const isMailOff = useIsMailOn().data === false;
  return (
    <WithAdministration>
      <PageHeader title={t('invites.title')} description={t('invites.intro')} actions={<InviteButton />} />
      {isMailOff && (
        <Alert role="note" color="yellow" mb="md" icon={<IconMailOff aria-hidden />}>
          {t('invites.mailOff')}
        </Alert>
      )}
      <SegmentedControl
        mb="md"
        bg="gray.2"
        aria-label={t('members.status')}
        data={filters.map((value) => ({ value, label: t(`invites.status.${value}`) }))}
        value={status}
        onChange={(value) => list.set({ status: value === 'open' ? null : value })}
      />
      <Loaded query={invites}>
        {({ data, meta }) => (
          <>
            <Card py="xs">
              {data.length === 0 ? (
                <EmptyState icon={IconMailForward} title={t('invites.none')} description={t('invites.noneHint')} />
              ) : (
                <Rows>
                  {data.map((invite) => (
                    <InviteRow key={invite.id} invite={invite} />
                  ))}
                </Rows>
              )}
            </Card>
            <Pager meta={meta} onChange={list.setPage} />
          </>
        )}
      </Loaded>
    </WithAdministration>
  );
}

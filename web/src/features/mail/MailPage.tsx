import { Alert, Anchor, Card, NativeSelect, Stack } from '@mantine/core';
import { IconMailCheck, IconMailOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, unwrap } from '@/api/client';
import { PagedTable } from '@/components/PagedTable';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { eventText } from '@/features/oversight/audit/events';
import { Subject } from '@/features/oversight/audit/Subject';
import { useFormat } from '@/i18n/format';
import { features } from '@/registry/features';
import { DeliveryStatus } from './DeliveryStatus';
import { type Delivery, useIsMailOn, whileWaiting } from './queries';

const statuses = ['queued', 'sent', 'failed', 'cancelled'] as const;

const declaredKind = (kind: string) => features.map((feature) => feature.mailKinds?.[kind]).find(Boolean);

export default function MailPage() {
  const { t } = useTranslation('mail');
  const { dateTime, number } = useFormat();
  const list = useListState();
  const query = { page: list.page, status: statuses.find((status) => status === list.get('status')) };
  const deliveries = useQuery({
    queryKey: ['mail', 'deliveries', query],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/admin/mail', { params: { query }, signal })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => whileWaiting(state.data?.data.map(({ status }) => status)),
  });
  const kindText = (kind: string) =>
    kind === 'invite'
      ? t('kind.invite')
      : (declaredKind(kind)?.label() ?? t('kind.alert', { name: eventText(kind, []) }));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Stack>
        <Loaded query={useIsMailOn()}>{(isOn) => <MailState isOn={isOn} />}</Loaded>
        <Card>
          <NativeSelect
            mb="md"
            maw="14rem"
            label={t('columns.status')}
            data={[
              { value: '', label: t('all') },
              ...statuses.map((value) => ({ value, label: t(`status.${value}`) })),
            ]}
            value={query.status ?? ''}
            onChange={({ currentTarget }) => list.set({ status: currentTarget.value })}
          />
          <PagedTable
            query={deliveries}
            columns={[
              { title: t('columns.kind'), cell: (row) => kindText(row.kind) },
              { title: t('columns.createdAt'), cell: (row) => dateTime(row.createdAt) },
              { title: t('columns.about'), isLong: true, cell: (row) => <About delivery={row} /> },
              { title: t('columns.status'), cell: (row) => <DeliveryStatus delivery={row} /> },
              { title: t('columns.attempts'), kind: 'number', cell: (row) => number(row.attempts) },
            ]}
            rowKey={(row) => row.id}
            empty={t('empty')}
            onPage={list.setPage}
          />
        </Card>
      </Stack>
    </>
  );
}

function MailState({ isOn }: { isOn: boolean }) {
  const { t } = useTranslation('mail');
  const [state, colour, Picture] = isOn
    ? (['on', 'green', IconMailCheck] as const)
    : (['off', 'yellow', IconMailOff] as const);
  return (
    <Alert role="note" color={colour} title={t(`${state}.title`)} icon={<Picture aria-hidden />}>
      {t(`${state}.hint`)}
    </Alert>
  );
}

function About({ delivery: { kind, aboutId } }: { delivery: Delivery }) {
  if (!aboutId) return '—';
  const link = declaredKind(kind)?.about(aboutId);
  if (!link) return <Subject entity={kind === 'invite' ? 'invites' : 'members'} id={aboutId} />;
  return (
    <Anchor component={Link} to={link.to} inherit>
      {link.label}
    </Anchor>
  );
}

import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifyError, notifySuccess } from '@/components/notify';
import { Pager } from '@/components/Pager';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { signOutEverywhere } from '@/session/actions';
import { deviceName } from './device';
import { reloadSecurity } from './queries';

export function SessionsCard() {
  const { t } = useTranslation('security');
  const [page, setPage] = useState(1);
  const [isAsking, question] = useDisclosure();
  const sessions = useQuery({
    queryKey: ['security', 'sessions', page],
    queryFn: () => unwrap(api.GET('/api/v1/auth/sessions', { params: { query: { page, limit: 10 } } })),
    placeholderData: keepPreviousData,
  });
  const lastPage = Math.max(sessions.data?.meta.totalPages ?? page, 1);
  if (page > lastPage) setPage(lastPage);

  return (
    <SectionCard title={t('sessions.title')} description={t('sessions.hint')}>
      <Stack gap="sm">
        <Loaded query={sessions}>
          {({ data, meta }) => (
            <>
              <Rows>
                {data.map((session) => (
                  <SessionRow key={session.id} session={session} />
                ))}
              </Rows>
              {meta.totalPages > 1 && <Pager meta={meta} onChange={setPage} />}
            </>
          )}
        </Loaded>
        <Button variant="default" me="auto" onClick={question.open}>
          {t('sessions.everywhere')}
        </Button>
      </Stack>
      <ConfirmDialog
        opened={isAsking}
        title={t('sessions.everywhereTitle')}
        confirmLabel={t('sessions.everywhere')}
        isDestructive
        onConfirm={signOutEverywhere}
        onClose={question.close}
      >
        {t('sessions.everywhereLead')}
      </ConfirmDialog>
    </SectionCard>
  );
}

function SessionRow({ session }: { session: Schemas['OpenSession'] }) {
  const { t } = useTranslation('security');
  const format = useFormat();
  const nameId = useId();
  const end = useMutation({
    mutationFn: () => api.DELETE('/api/v1/auth/sessions/{id}', { params: { path: { id: session.id } } }),
    onSuccess: () => notifySuccess(t('sessions.ended')),
    onError: notifyError,
    onSettled: reloadSecurity,
  });
  const action = session.isCurrent ? (
    <Badge>{t('sessions.current')}</Badge>
  ) : (
    <Button variant="subtle" size="xs" aria-describedby={nameId} loading={end.isPending} onClick={() => end.mutate()}>
      {t('sessions.end')}
    </Button>
  );
  return (
    <Row actions={action}>
      <Text id={nameId} size="sm" fw={500} truncate>
        <bdi>{deviceName(session.userAgent) || t('sessions.unknownDevice')}</bdi>
      </Text>
      <Group gap="0 1rem" c="dimmed" fz="xs">
        <bdi>{session.address}</bdi>
        <span>{t('sessions.lastUsed', { time: format.dateTime(session.lastUsedAt) })}</span>
        {session.boundTenantId && <span>{t('sessions.bound')}</span>}
      </Group>
    </Row>
  );
}

import { Badge, Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { NameTag } from '@/components/NameTag';
import { PageHeader } from '@/components/PageHeader';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { useSession } from '@/session/store';
import { SearchableList } from './SearchableList';

const usersKey = ['platform', 'users'];

export default function UsersPage() {
  const { t } = useTranslation('platform');
  return (
    <>
      <PageHeader title={t('users.title')} description={t('users.lead')} />
      <SearchableList
        queryKey={usersKey}
        find={(query, signal) => unwrap(api.GET('/api/platform/users', { params: { query }, signal }))}
        placeholder={t('users.search')}
      >
        {(user) => <UserRow key={user.id} user={user} />}
      </SearchableList>
    </>
  );
}

async function setActive(id: string, isActive: boolean) {
  await api.PATCH('/api/platform/users/{id}', { params: { path: { id } }, body: { isActive } });
  await queryClient.invalidateQueries({ queryKey: usersKey });
}

function UserRow({ user }: { user: Schemas['HostedUser'] }) {
  const { t } = useTranslation(['platform', 'common']);
  const { date } = useFormat();
  const [open, setOpen] = useState<'deactivate' | 'reactivate' | null>(null);
  const isSelf = useSession().user?.id === user.id;
  const name = user.name || user.email;
  const toggle = user.isActive ? 'deactivate' : 'reactivate';

  return (
    <li>
      <Group gap="sm">
        <NameTag name={name} flex="2 1 16rem">
          <bdi>{user.email}</bdi> · {t('since', { date: date(user.createdAt) })}
        </NameTag>
        <Group flex="1 1 18rem" gap="xs" wrap="nowrap">
          <Group gap={6} flex={1}>
            <Badge color={user.isActive ? 'green' : 'red'}>
              {t(user.isActive ? 'users.active' : 'users.inactive')}
            </Badge>
            {user.isPlatformAdmin && <Badge color="blue">{t('common:shell.asPlatformAdmin')}</Badge>}
            {!user.isEmailVerified && <Badge color="gray">{t('users.unverified')}</Badge>}
          </Group>
          {isSelf ? (
            <Text size="xs" c="dimmed">
              {t('users.self')}
            </Text>
          ) : (
            <Button
              size="xs"
              variant="default"
              aria-label={`${t(`${toggle}.action`)}: ${name}`}
              onClick={() => setOpen(toggle)}
            >
              {t(`${toggle}.action`)}
            </Button>
          )}
        </Group>
      </Group>
      {(['deactivate', 'reactivate'] as const).map((step) => (
        <ConfirmDialog
          key={step}
          opened={open === step}
          title={t(`${step}.title`, { name: isolated(name) })}
          confirmLabel={t(`${step}.action`)}
          isDestructive={step === 'deactivate'}
          onConfirm={() => setActive(user.id, step === 'reactivate')}
          onClose={() => setOpen(null)}
        >
          {t(`${step}.effect`, { email: isolated(user.email) })}
        </ConfirmDialog>
      ))}
    </li>
  );
}

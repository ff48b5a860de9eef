import { Alert, Anchor, Button, List, Stack, Text } from '@mantine/core';
import { IconCopy, IconTrash, IconUsers } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type FormEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { api } from '@/api/client';
import { type ApiError, hasCode } from '@/api/errors';
import { notifySuccess } from '@/components/notify';
import type { Refusal } from '../model/delegation';
import type { Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { DialogButtons, OpenDialog } from '../shared/FormDialog';
import { membersQuery, refreshAdministration } from '../shared/queries';
import { GuardedButton } from '../shared/Reason';
import { newRolePath } from './NewRoleDialog';

interface InUse {
  users?: { memberId: string; email: string }[] | null;
  inheritedBy?: string[] | null;
}

function Holders({ error }: { error: ApiError }) {
  const { t } = useTranslation('access');
  const { roles } = useAdministration();
  const { users, inheritedBy } = error.body as InUse;
  const links = [
    ...(users ?? []).map(({ memberId, email }) => ({ to: `/members/${memberId}`, text: email })),
    ...roles
      .filter(({ key }) => inheritedBy?.includes(key))
      .map(({ id, label }) => ({ to: `/roles/${id}`, text: t('editor.heir', { name: label }) })),
  ];
  return (
    <Alert color="red" title={t('editor.inUse')}>
      {t('editor.inUseHint')}
      <List size="sm" mt={6} mah={240} style={{ overflowY: 'auto' }}>
        {links.map(({ to, text }) => (
          <List.Item key={to}>
            <Anchor component={Link} to={to} inherit c="inherit" underline="always">
              <bdi>{text}</bdi>
            </Anchor>
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}

function DeleteDialog({ role, onClose }: { role: Role; onClose: () => void }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const deletion = useMutation({
    mutationFn: () => api.DELETE('/api/v1/admin/roles/{id}', { params: { path: { id: role.id } } }),
    onSuccess: async () => {
      notifySuccess(t('editor.deleted'));
      await navigate('/roles', { replace: true, state: { isSettled: true } });
      await refreshAdministration();
    },
  });

  function submit(event: FormEvent) {
    event.preventDefault();
    deletion.mutate();
  }

  return (
    <OpenDialog title={t('editor.deleteTitle')} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <Text size="sm">{t('editor.deleteHint', { name: role.label })}</Text>
          {hasCode(deletion.error, 'ROLE_IN_USE') ? (
            <Holders error={deletion.error} />
          ) : (
            <ChangeError error={deletion.error} />
          )}
          <DialogButtons
            submitLabel={t('editor.delete')}
            isDestructive
            isPending={deletion.isPending}
            onClose={onClose}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

export function RoleActions({ role, refusal }: { role: Role; refusal: Refusal | undefined }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const { delegation } = useAdministration();
  const [isDeleting, setDeleting] = useState(false);
  const holders = useQuery(membersQuery({ role: role.key, limit: 1 })).data?.meta.total;
  return (
    <>
      {holders !== undefined && (
        <Button
          component={Link}
          to={`/members?role=${encodeURIComponent(role.key)}`}
          variant="subtle"
          leftSection={<IconUsers size={16} aria-hidden />}
        >
          {t('members.count', { count: holders })}
        </Button>
      )}
      <GuardedButton
        refusal={delegation.editRole()}
        variant={role.isPreset ? 'filled' : 'default'}
        leftSection={<IconCopy size={16} aria-hidden />}
        onClick={() => void navigate(newRolePath(role.key))}
      >
        {t('editor.clone')}
      </GuardedButton>
      {!role.isPreset && (
        <GuardedButton
          refusal={refusal}
          variant="default"
          leftSection={<IconTrash size={16} aria-hidden />}
          onClick={() => setDeleting(true)}
        >
          {t('editor.delete')}
        </GuardedButton>
      )}
      {isDeleting && <DeleteDialog role={role} onClose={() => setDeleting(false)} />}
    </>
  );
}

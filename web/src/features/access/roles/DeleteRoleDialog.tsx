import { Alert, Anchor, List, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { type ApiError, hasCode } from '@/api/errors';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import type { Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { refreshAdministration } from '../shared/queries';
import { useRoleEdit } from './useRoleEdit';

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

export function DeleteRoleDialog({ role, onClose }: { role: Role; onClose: () => void }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const { remove } = useRoleEdit(role);
  const deletion = useMutation({
    mutationFn: remove,
    onSuccess: async () => {
      notifySuccess(t('editor.deleted'));
      await navigate('/roles', { replace: true, state: { isSettled: true } });
      await refreshAdministration();
    },
  });

  return (
    <OpenDialog title={t('editor.deleteTitle')} onClose={onClose}>
      <form onSubmit={withFormValues(() => deletion.mutate())}>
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

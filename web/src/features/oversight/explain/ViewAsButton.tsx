import { Button, type ButtonProps } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Profile } from '@/api/types';
import { notifyError } from '@/components/notify';
import { useAccess } from '@/session/access';
import { startViewAs } from '@/session/actions';
import { useAuthority } from '../queries';

interface Props extends ButtonProps {
  memberId: string;
  name: string;
  profile?: Profile;
}

/** Drawn for owners only, and not for themselves. */
export function ViewAsButton({ memberId, name, profile, ...props }: Props) {
  const { t } = useTranslation('oversight');
  const access = useAccess();
  const isOwner = useAuthority().data?.isOwner;
  const view = useMutation({
    mutationFn: () => unwrap(api.POST('/api/v1/admin/view-as', { body: { memberId, profile } })),
    onError: notifyError,
  });
  if (!isOwner || access.profile.membership.memberId === memberId) return null;
  return (
    <Button
      variant="default"
      leftSection={<IconEye size={16} aria-hidden />}
      aria-label={`${t('viewAs.action')}: ${name}`}
      title={t(access.isReadOnly ? 'viewAs.already' : 'viewAs.hint')}
      disabled={access.isReadOnly}
      loading={view.isPending}
      // Given here, the callback is dropped if the page has gone by the time the token comes.
      onClick={() => view.mutate(undefined, { onSuccess: ({ accessToken }) => startViewAs(accessToken, name) })}
      {...props}
    >
      {t('viewAs.action')}
    </Button>
  );
}

import { Button, Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { ChangeError } from '../shared/ChangeError';
import { useChange } from '../shared/queries';
import { Reactivation } from './obstacles';
import type { Standing } from './recordStanding';

interface Props {
  standing: Standing;
  onIssued: (invite: Schemas['IssuedInvite']) => void;
  onOtherEmail: () => void;
  onReplace: () => void;
  onClose: () => void;
}

/** Says that a record's person has an account or an invite, and offers the way on. */
export function StandingNotice({ standing, onIssued, onOtherEmail, onReplace, onClose }: Props) {
  const { t } = useTranslation('access');
  const format = useFormat();
  const change = useChange();
  const resend = async (id: string) =>
    onIssued(await unwrap(api.POST('/api/v1/admin/invites/{id}/resend', { params: { path: { id } } })));

  function text() {
    if (standing.kind === 'member') {
      const { name, email } = standing.member;
      return t(standing.isLinked ? 'fromRecord.hasAccount' : 'fromRecord.emailIsMember', {
        name: isolated(name),
        email: isolated(email),
      });
    }
    const { email, status, expiresAt } = standing.invite;
    const key = !standing.isLinked ? 'emailIsInvited' : status === 'expired' ? 'expired' : 'pending';
    return t(`fromRecord.${key}`, { email: isolated(email), date: format.date(expiresAt) });
  }
  return (
    <Stack>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {text()}
      </Text>
      {standing.kind === 'member' && !standing.member.isActive && (
        <Reactivation member={standing.member} onDone={onClose} />
      )}
      <ChangeError error={change.error} />
      <Group justify="flex-end" gap="xs">
        {!standing.isLinked && (
          <Button variant="default" onClick={onOtherEmail}>
            {t('fromRecord.otherEmail')}
          </Button>
        )}
        <Button
          component={Link}
          to={standing.kind === 'member' ? `/members/${standing.member.id}` : '/invites'}
          variant="default"
        >
          {t(standing.kind === 'member' ? 'fromRecord.openMember' : 'invites.title')}
        </Button>
        {standing.kind === 'invite' && !standing.isLinked && (
          <Button onClick={onReplace}>{t('invites.replace')}</Button>
        )}
        {standing.kind === 'invite' && standing.isLinked && (
          <Button loading={change.isPending} onClick={() => change.mutate(() => resend(standing.invite.id))}>
            {t('invites.newLink')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}

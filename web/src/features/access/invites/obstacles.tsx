// What stands in the way of a new invite, each with the way on.
import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { nameOfMember } from '../members/badges';
import { useMemberChanges } from '../members/useMemberChanges';
import type { Invite, Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { Caution } from '../shared/Caution';
import { ChangeError } from '../shared/ChangeError';
import { memberQuery, useChange } from '../shared/queries';
import { GuardedButton } from '../shared/Reason';
import { useWords } from '../shared/useWords';

export function OpenInvites({ invites }: { invites: Invite[] }) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { date, list } = useFormat();
  const words = useWords();
  return (
    <Caution isAnswer>
      {invites.map(({ id, email, roles, tenantRole, createdAt }) => (
        <div key={id}>
          {t('invites.hasOpen', {
            email: isolated(email),
            date: date(createdAt),
            roles: isolated(list(roles.map(words.role)) || t('members.noRole')),
            rank: option(tenantRole),
          })}
        </div>
      ))}
      {t('invites.replaceHint')}
    </Caution>
  );
}

export function Reactivation({ member, onDone }: { member: Member; onDone: () => void }) {
  const { t } = useTranslation('access');
  const { list } = useFormat();
  const { delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberChanges(member);
  const change = useChange();
  const roles = member.roles.filter(({ status }) => status !== 'ended').map(({ key }) => words.role(key));

  async function reactivate() {
    await changes.change({ isActive: true });
    notifySuccess(t('membership.reactivate.done'));
    onDone();
  }
  return (
    <Caution isAnswer>
      {t('invites.deactivatedHint', {
        name: isolated(nameOfMember(member)),
        roles: isolated(list(roles) || t('members.noRole')),
      })}
      <Group gap="xs">
        <GuardedButton
          size="xs"
          refusal={delegation.reactivate(member)}
          loading={change.isPending}
          onClick={() => change.mutate(reactivate)}
        >
          {t('membership.reactivate.label')}
        </GuardedButton>
        <Button component={Link} to={`/members/${member.id}`} variant="default" size="xs">
          {t('fromRecord.openMember')}
        </Button>
      </Group>
      <ChangeError error={change.error} />
    </Caution>
  );
}

export function DeactivatedMember({ id, onDone }: { id: string; onDone: () => void }) {
  return (
    <Loaded query={useQuery(memberQuery(id))}>{(member) => <Reactivation member={member} onDone={onDone} />}</Loaded>
  );
}

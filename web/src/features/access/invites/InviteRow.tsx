import { Badge, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { withFormValues } from '@/components/formValues';
import { Row } from '@/components/Rows';
import { chosenLanguage, LanguageSelect } from '@/features/mail/LanguageSelect';
import { useIsMailOn } from '@/features/mail/queries';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { RecordName } from '@/records/RecordName';
import { holdingsOfRoles } from '../model/holdings';
import type { Invite } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { FormDialog } from '../shared/FormDialog';
import { useChange } from '../shared/queries';
import { GuardedButton } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { InviteLink } from './InviteLink';

const colours = { pending: 'blue', expired: 'orange', accepted: 'green', withdrawn: 'gray' };
const mailColours = { none: 'gray', queued: 'blue', sent: 'green', failed: 'red' };

function ResendDialog({ invite, onClose }: { invite: Invite; onClose: () => void }) {
  const { t } = useTranslation('access');
  const change = useChange();
  const [issued, setIssued] = useState<Schemas['IssuedInvite'] | null>(null);
  const isMailOn = useIsMailOn().data;
  const resend = async (body: ReturnType<typeof chosenLanguage>) =>
    setIssued(
      await unwrap(api.POST('/api/v1/admin/invites/{id}/resend', { params: { path: { id: invite.id } }, body })),
    );
  return (
    <OpenDialog size="lg" title={t(issued ? 'link.title' : 'invites.resendTitle')} onClose={onClose}>
      {issued ? (
        <InviteLink invite={issued} onClose={onClose} />
      ) : (
        <form onSubmit={withFormValues((read) => change.mutate(() => resend(chosenLanguage(read))))}>
          <Stack>
            <Text size="sm">
              {t(isMailOn ? 'invites.resendMailHint' : 'invites.resendHint', { email: invite.email })}
            </Text>
            {isMailOn && <LanguageSelect />}
            <ChangeError error={change.error} />
            <DialogButtons submitLabel={t('invites.newLink')} isPending={change.isPending} onClose={onClose} />
          </Stack>
        </form>
      )}
    </OpenDialog>
  );
}

export function InviteRow({ invite }: { invite: Invite }) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const format = useFormat();
  const { roles, delegation } = useAdministration();
  const words = useWords();
  const [step, setStep] = useState<'resend' | 'withdraw' | null>(null);
  const { id, email, status } = invite;
  const mailStatus = invite.mailStatus === null || invite.mailStatus === 'cancelled' ? 'none' : invite.mailStatus;
  const isOpen = status === 'pending' || status === 'expired';
  const refusal = delegation.manage(invite);
  const facts = [
    option(invite.tenantRole),
    format.list(invite.modules.map(words.module)),
    invite.assignments.length > 0 && t('invites.assigned', { number: invite.assignments.length }),
    t('invites.invitedOn', { date: format.date(invite.createdAt) }),
    status === 'pending' && t('invites.expiresOn', { date: format.date(invite.expiresAt) }),
  ];

  return (
    <Row
      isWide
      actions={
        isOpen && (
          <>
            <GuardedButton
              refusal={
                refusal ??
                delegation.giveModules(invite.modules) ??
                delegation.give(holdingsOfRoles(roles, invite.roles))
              }
              variant="default"
              size="xs"
              onClick={() => setStep('resend')}
            >
              {t('invites.resend')}
            </GuardedButton>
            <GuardedButton refusal={refusal} variant="subtle" color="red" size="xs" onClick={() => setStep('withdraw')}>
              {t('invites.withdraw')}
            </GuardedButton>
          </>
        )
      }
    >
      <Group gap={6} style={{ rowGap: 2 }}>
        <Text size="sm" fw={600}>
          <bdi>{email}</bdi>
        </Text>
        <Badge color={colours[status]}>{t(`invites.status.${status}`)}</Badge>
        {status === 'pending' && <Badge color={mailColours[mailStatus]}>{t(`invites.mail.${mailStatus}`)}</Badge>}
        {invite.hasRival && <Badge color="orange">{t('invites.twice')}</Badge>}
        {invite.roles.map((key) => (
          <Badge key={key} variant="default">
            <bdi>{words.role(key)}</bdi>
          </Badge>
        ))}
      </Group>
      <Text size="xs" c="dimmed" mt={2}>
        {facts.filter(Boolean).join(' · ')}
      </Text>
      {invite.records.map((record) => (
        <Text key={record.id} size="xs" c="dimmed">
          {t('ties.records.title')}: <RecordName entity={record.entity} id={record.id} />
        </Text>
      ))}
      {step === 'resend' && <ResendDialog invite={invite} onClose={() => setStep(null)} />}
      {step === 'withdraw' && (
        <FormDialog
          isDestructive
          title={t('invites.withdrawTitle')}
          submitLabel={t('invites.withdraw')}
          successMessage={t('invites.withdrawn')}
          onSubmit={() => api.DELETE('/api/v1/admin/invites/{id}', { params: { path: { id } } })}
          onClose={() => setStep(null)}
        >
          {t('invites.withdrawHint', { email })}
        </FormDialog>
      )}
    </Row>
  );
}

import { Button, Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import type { Schemas } from '@/api/types';
import { OpenDialog } from '@/components/Dialog';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { WithAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { useChange } from '../shared/queries';
import { useWords } from '../shared/useWords';
import { InviteForm, type InviteStart } from './InviteForm';
import { InviteLink } from './InviteLink';
import type { Standing } from './recordStanding';
import { StandingNotice } from './StandingNotice';

type Issued = Schemas['IssuedInvite'];

/** With neither a standing nor an invite, the dialog asks. */
export interface Opening {
  start: InviteStart;
  standing?: Standing;
  issued?: Issued;
}

export function RecordInviteDialog({
  opening,
  onChange,
}: {
  opening: Opening;
  onChange: (next: Opening | null) => void;
}) {
  const { t } = useTranslation('access');
  const { start, standing, issued } = opening;
  const close = () => onChange(null);
  const show = (invite: Issued) => onChange({ start, issued: invite });
  const title = issued ? t('link.title') : t('fromRecord.title', { name: isolated(start.record.name) });
  return (
    <OpenDialog size="lg" title={title} onClose={close}>
      <WithAdministration>
        {issued ? (
          <Stack>
            <GivenRoles invite={issued} onWithdrawn={() => onChange({ start })} />
            <InviteLink invite={issued} onClose={close} />
          </Stack>
        ) : standing ? (
          <StandingNotice
            standing={standing}
            onIssued={show}
            onOtherEmail={() => onChange({ start: { ...start, email: '' } })}
            onReplace={() => onChange({ start })}
            onClose={close}
          />
        ) : (
          <InviteForm start={start} onIssued={show} onClose={close} />
        )}
      </WithAdministration>
    </OpenDialog>
  );
}

/** The role was picked without asking, so it is shown with a way back. */
function GivenRoles({ invite, onWithdrawn }: { invite: Issued; onWithdrawn: () => void }) {
  const { t } = useTranslation('access');
  const { list } = useFormat();
  const words = useWords();
  const change = useChange();
  const withdraw = () =>
    api.DELETE('/api/v1/admin/invites/{id}', { params: { path: { id: invite.id } } }).then(onWithdrawn);
  return (
    <>
      <Group justify="space-between" gap="xs" p="xs" ps="sm" bg="gray.0" bdrs="md">
        <Text size="sm" fw={600}>
          {t('fromRecord.joinsAs', { roles: list(invite.roles.map(words.role)) || '—' })}
        </Text>
        <Button variant="default" size="xs" loading={change.isPending} onClick={() => change.mutate(withdraw)}>
          {t('fromRecord.change')}
        </Button>
      </Group>
      <ChangeError error={change.error} />
    </>
  );
}

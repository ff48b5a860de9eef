import { IconUserPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { OpenDialog } from '@/components/Dialog';
import { useAdministration } from '../shared/administration';
import { GuardedButton } from '../shared/Reason';
import { InviteForm } from './InviteForm';
import { InviteLink } from './InviteLink';

function InviteDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('access');
  const [issued, setIssued] = useState<Schemas['IssuedInvite'] | null>(null);
  return (
    <OpenDialog size="lg" title={t(issued ? 'link.title' : 'invites.new')} onClose={onClose}>
      {issued ? (
        <InviteLink invite={issued} onClose={onClose} />
      ) : (
        <InviteForm onIssued={setIssued} onClose={onClose} />
      )}
    </OpenDialog>
  );
}

export function InviteButton() {
  const { t } = useTranslation('access');
  const { delegation } = useAdministration();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <GuardedButton
        refusal={delegation.change()}
        leftSection={<IconUserPlus size={16} aria-hidden />}
        onClick={() => setOpen(true)}
      >
        {t('invites.new')}
      </GuardedButton>
      {isOpen && <InviteDialog onClose={() => setOpen(false)} />}
    </>
  );
}

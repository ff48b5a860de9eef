import { IconEye } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ViewAsDialog } from '@/session/ViewAsDialog';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { GuardedButton } from '../shared/Reason';
import { nameOfMember } from './badges';

export function ViewAsButton({ member }: { member: Member }) {
  const { t } = useTranslation();
  const { delegation } = useAdministration();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <GuardedButton
        refusal={delegation.actAsOwner()}
        variant="default"
        leftSection={<IconEye size={16} aria-hidden />}
        onClick={() => setOpen(true)}
      >
        {t('viewAs.action')}
      </GuardedButton>
      {isOpen && (
        <ViewAsDialog
          memberId={member.id}
          name={nameOfMember(member)}
          profiles={member.profiles}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

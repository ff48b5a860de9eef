import { IconCopy, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Refusal } from '../model/delegation';
import type { Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { GuardedButton } from '../shared/Reason';
import { DeleteRoleDialog } from './DeleteRoleDialog';
import { newRolePath } from './NewRoleDialog';

export function RoleActions({ role, refusal }: { role: Role; refusal: Refusal | undefined }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const { delegation } = useAdministration();
  const [isDeleting, setDeleting] = useState(false);
  return (
    <>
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
      {isDeleting && <DeleteRoleDialog role={role} onClose={() => setDeleting(false)} />}
    </>
  );
}

import { Stack } from '@mantine/core';
import { type FormEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { ChoiceSelect } from '../shared/choices';
import { DialogButtons, OpenDialog } from '../shared/FormDialog';
import { useRoleChoices } from '../shared/useChoices';

export const newRolePath = (baseKey?: string) => `/roles/new${baseKey ? `?from=${encodeURIComponent(baseKey)}` : ''}`;

/** No role's key has a space. */
const blank = 'no role';

export function NewRoleDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const [base, setBase] = useState(blank);
  const choices = [{ value: blank, label: t('roles.blank'), hint: t('roles.blankHint') }, ...useRoleChoices()];

  function start(event: FormEvent) {
    event.preventDefault();
    void navigate(newRolePath(base === blank ? undefined : base));
  }

  return (
    <OpenDialog title={t('roles.new')} onClose={onClose}>
      <form onSubmit={start}>
        <Stack>
          <ChoiceSelect
            data-autofocus
            label={t('roles.startFrom')}
            description={choices.find(({ value }) => value === base)?.hint}
            choices={choices}
            value={base}
            onChange={(key) => setBase(key ?? blank)}
          />
          <DialogButtons submitLabel={t('roles.continue')} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}

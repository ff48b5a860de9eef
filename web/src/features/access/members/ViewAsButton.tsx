import { Radio, Stack } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Profile } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { useLabels } from '@/i18n/labels';
import { startViewAs } from '@/session/actions';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { DialogButtons, OpenDialog } from '../shared/FormDialog';
import { GuardedButton } from '../shared/Reason';
import { nameOfMember } from './badges';
import { Note } from './parts';

function ViewAsDialog({ member, onClose }: { member: Member; onClose: () => void }) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const [profile, setProfile] = useState(member.profiles[0]);
  const name = nameOfMember(member);
  const start = useMutation({
    mutationFn: () => unwrap(api.POST('/api/v1/admin/view-as', { body: { memberId: member.id, profile } })),
    onSuccess: ({ accessToken }) => startViewAs(accessToken, name),
  });
  return (
    <OpenDialog title={t('viewAs.title', { name })} onClose={onClose}>
      <form onSubmit={withFormValues(() => start.mutate())}>
        <Stack>
          <Note>{t('viewAs.hint')}</Note>
          <Radio.Group label={t('editor.profile')} value={profile} onChange={(value) => setProfile(value as Profile)}>
            <Stack gap="xs" mt="xs">
              {member.profiles.map((value) => (
                <Radio key={value} value={value} label={option(value)} />
              ))}
            </Stack>
          </Radio.Group>
          <ErrorAlert error={start.error} />
          <DialogButtons submitLabel={t('viewAs.start')} isPending={start.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}

export function ViewAsButton({ member }: { member: Member }) {
  const { t } = useTranslation('access');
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
        {t('viewAs.open')}
      </GuardedButton>
      {isOpen && <ViewAsDialog member={member} onClose={() => setOpen(false)} />}
    </>
  );
}

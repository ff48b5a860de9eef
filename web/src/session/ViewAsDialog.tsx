import { Radio, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Profile } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { startViewAs } from './actions';

export interface Viewed {
  memberId: string;
  name: string;
  /** The first is offered; with more than one there is a choice. */
  profiles: Profile[];
}

/** Says what viewing as a member means, and starts it. */
export function ViewAsDialog({ memberId, name, profiles, onClose }: Viewed & { onClose: () => void }) {
  const { t } = useTranslation();
  const [profile, setProfile] = useState(profiles[0]);
  const start = useMutation({
    mutationFn: () => unwrap(api.POST('/api/v1/admin/view-as', { body: { memberId, profile } })),
  });
  // Given here, the callback is dropped if the dialog has gone by the time the token comes.
  const submit = () =>
    start.mutate(undefined, { onSuccess: (token) => startViewAs(token, { memberId, profile, label: name }) });
  return (
    <OpenDialog title={t('viewAs.title', { name: isolated(name) })} onClose={onClose}>
      <form onSubmit={withFormValues(submit)}>
        <Stack>
          <Text size="sm">{t('viewAs.hint')}</Text>
          {profiles.length > 1 && (
            <Radio.Group label={t('shell.profile')} value={profile} onChange={(value) => setProfile(value as Profile)}>
              <Stack gap="xs" mt="xs">
                {profiles.map((value) => (
                  <Radio key={value} value={value} label={option(value)} />
                ))}
              </Stack>
            </Radio.Group>
          )}
          <ErrorAlert error={start.error} />
          <DialogButtons submitLabel={t('viewAs.start')} isPending={start.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}

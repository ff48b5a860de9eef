import { NativeSelect, Radio, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { fieldErrors } from '@/i18n/errors';
import { option } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { IssuedKey } from './IssuedKey';
import { PermissionPicker } from './PermissionPicker';
import { refreshKeys } from './queries';

const lives = [
  ['week', 7],
  ['month', 30],
  ['quarter', 90],
  ['year', 365],
] as const;

export function NewKeyDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('apiKeys');
  const { activeProfile } = useAccess().profile.membership;
  const [isNarrowed, setNarrowed] = useState(false);
  const [permissions, setPermissions] = useState<string[]>([]);
  const make = useMutation({
    mutationFn: (body: Schemas['NewAPIKeyInput']) => unwrap(api.POST('/api/v1/api-keys', { body })),
    onSuccess: refreshKeys,
    // The answer holds the key, which must not linger in the cache.
    gcTime: 0,
  });
  const errors = fieldErrors(make.error);
  const submit = withFormValues((read) =>
    make.mutate({ name: read('name').trim(), days: Number(read('days')), ...(isNarrowed && { permissions }) }),
  );

  return (
    <OpenDialog
      size="lg"
      title={t(make.data ? 'issued.title' : 'new.title')}
      onClose={onClose}
      // The key is shown once, so only its own button may close the dialog.
      closeOnEscape={make.isIdle || make.isError}
      withCloseButton={make.isIdle || make.isError}
    >
      {make.data ? (
        <IssuedKey issued={make.data} onClose={onClose} />
      ) : (
        <form onSubmit={submit}>
          <Stack>
            <TextInput
              name="name"
              required
              withAsterisk={false}
              data-autofocus
              autoComplete="off"
              maxLength={100}
              label={t('new.name')}
              description={t('new.nameHint')}
              error={errors.name}
            />
            <NativeSelect
              name="days"
              label={t('new.life')}
              defaultValue="90"
              data={lives.map(([name, days]) => ({ value: String(days), label: t(`new.lives.${name}`) }))}
            />
            <Radio.Group
              label={t('new.access')}
              description={t('new.accessHint', { profile: option(activeProfile) })}
              value={isNarrowed ? 'some' : 'all'}
              onChange={(value) => setNarrowed(value === 'some')}
            >
              <Stack gap="xs" my="xs">
                <Radio value="all" label={t('new.all')} />
                <Radio value="some" label={t('new.some')} />
              </Stack>
            </Radio.Group>
            {isNarrowed && <PermissionPicker value={permissions} onChange={setPermissions} />}
            <ErrorAlert error={make.error} fields={['name']} />
            <DialogButtons
              submitLabel={t('new.submit')}
              isPending={make.isPending}
              isDisabled={isNarrowed && permissions.length === 0}
              onClose={onClose}
            />
          </Stack>
        </form>
      )}
    </OpenDialog>
  );
}

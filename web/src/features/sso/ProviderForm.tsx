import { Button, Fieldset, List, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ifMatch } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { CopyField } from '@/components/CopyField';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { type Kind, type Settings, settingsQuery } from './settings';

type Choice = Schemas['SsoProviderChoiceInput'];

const fields = ['directoryId', 'hostedDomain', 'issuer', 'clientId', 'clientSecret'] as const;
const steps = ['first', 'second', 'third'] as const;

export function ProviderForm({ settings, disabled }: { settings: Settings; disabled: boolean }) {
  const { t } = useTranslation(['sso', 'common']);
  const queries = useQueryClient();
  const { provider, allowedIssuers } = settings;
  const kinds: Kind[] = allowedIssuers.length > 0 ? ['entra', 'google', 'oidc'] : ['entra', 'google'];
  const [kind, setKind] = useState(kinds.find((offered) => offered === provider?.kind) ?? 'entra');
  const [secret, setSecret] = useState('');
  const stored = provider?.kind === kind ? provider : null;

  const edit = useEdit(
    settings,
    () => unwrap(api.GET('/api/v1/admin/sso')),
    (['directoryId', 'hostedDomain', 'issuer', 'clientId'] as const).map((name) => ({
      label: t(`fields.${name}`),
      read: (seen: Settings) => seen.provider?.[name],
    })),
  );
  // Turning single sign-on off happens outside this form.
  if (!provider && edit.opened?.provider) edit.restart(settings);

  async function store(body: Choice) {
    const saved = await edit.send((etag) =>
      unwrap(api.PUT('/api/v1/admin/sso', { params: { header: ifMatch(etag) }, body })),
    );
    queries.setQueryData(settingsQuery.queryKey, saved);
    edit.restart(saved);
    setSecret('');
    notifySuccess(t('common:saved'));
  }

  const save = useMutation({ mutationFn: store });
  const errors = fieldErrors(save.error);
  const submit = (read: (name: string) => string) =>
    save.mutate({
      ...Object.fromEntries(fields.map((name) => [name, read(name)])),
      kind,
      clientId: read('clientId'),
    });
  const input = (name: (typeof fields)[number]) => ({
    name,
    label: t(`fields.${name}`),
    error: errors[name],
    dir: 'ltr',
    autoComplete: 'off',
    spellCheck: false,
  });

  return (
    <SectionCard title={t('settings.provider')}>
      <form onSubmit={withFormValues(submit)}>
        <Stack>
          <NativeSelect
            label={t('fields.kind')}
            value={kind}
            disabled={disabled}
            data={kinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
            onChange={({ currentTarget }) => {
              setKind(currentTarget.value as Kind);
              save.reset();
            }}
          />
          <List type="ordered" size="sm" spacing={4}>
            {steps.map((step) => (
              <List.Item key={step}>{t(`steps.${kind}.${step}`)}</List.Item>
            ))}
          </List>
          <CopyField label={t('fields.redirectUri')} value={settings.redirectUri} rows={2} />
          <Fieldset key={kind} variant="unstyled" m={0} disabled={disabled}>
            <Stack>
              {kind === 'entra' && (
                <TextInput
                  {...input('directoryId')}
                  error={errors.directoryId && t('fields.directoryIdWrong')}
                  defaultValue={stored?.directoryId ?? ''}
                  required
                />
              )}
              {kind === 'google' && (
                <TextInput
                  {...input('hostedDomain')}
                  error={errors.hostedDomain && t('fields.hostedDomainWrong')}
                  description={t('fields.hostedDomainHint')}
                  defaultValue={stored?.hostedDomain ?? ''}
                />
              )}
              {kind === 'oidc' && (
                <NativeSelect {...input('issuer')} data={allowedIssuers} defaultValue={stored?.issuer} />
              )}
              <TextInput {...input('clientId')} defaultValue={stored?.clientId ?? ''} required />
              <TextInput
                {...input('clientSecret')}
                type="password"
                // With "off" a browser fills in the owner's own password.
                autoComplete="new-password"
                description={stored?.hasClientSecret && t('fields.clientSecretHint')}
                required={!stored?.hasClientSecret}
                value={secret}
                onChange={({ currentTarget }) => setSecret(currentTarget.value)}
              />
              <ErrorAlert error={save.error} fields={[...fields, 'removeLinks']} />
              <Button type="submit" ms="auto" loading={save.isPending}>
                {t('common:actions.save')}
              </Button>
            </Stack>
          </Fieldset>
        </Stack>
      </form>
      <ConfirmDialog
        opened={'removeLinks' in errors}
        title={t('change.title')}
        confirmLabel={t('change.action')}
        isDestructive
        onConfirm={async () => save.variables && store({ ...save.variables, removeLinks: true })}
        onClose={save.reset}
      >
        {t('off.warning')}
      </ConfirmDialog>
    </SectionCard>
  );
}

import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ifMatch } from '@/api/versions';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifyError, notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { renewSession } from '@/session/actions';
import { reloadTenant } from './tenant';

type Tenant = Schemas['OwnTenant'];
type Patch = Schemas['SettingsPatch'];

export interface Draft {
  values: Tenant;
  errors: Record<string, string>;
  change: (changes: Patch) => void;
}

interface Props {
  title: string;
  description: string;
  tenant: Tenant;
  /** The settings whose errors the fields show in place. */
  fields: (keyof Patch)[];
  isLocked: boolean;
  children: (draft: Draft) => ReactNode;
}

/** One group of settings. It sends only what was edited, so two admins do not undo each other. */
export function SettingsForm({ title, description, tenant, fields, isLocked, children }: Props) {
  const { t } = useTranslation(['common', 'oversight']);
  const [edits, setEdits] = useState<Patch>({});
  const values = { ...tenant, ...edits };
  const changed = fields.filter((field) => values[field] !== tenant[field]);
  const edit = useEdit(
    tenant,
    () => unwrap(api.GET('/api/v1/admin/tenant')),
    changed.map((field) => ({ label: t(`oversight:fields.${field}`), read: (seen: Tenant) => seen[field] })),
  );
  const save = useMutation({
    mutationFn: (body: Patch) =>
      edit.send((etag) => unwrap(api.PATCH('/api/v1/admin/tenant', { params: { header: ifMatch(etag) }, body }))),
    onSuccess: async (_, body) => {
      await reloadTenant();
      setEdits({});
      notifySuccess(t('saved'));
      // The list of organisations comes with the session.
      if ('nameEn' in body || 'nameAr' in body) renewSession().catch(notifyError);
    },
  });

  function change(changes: Patch) {
    if (changed.length === 0) edit.restart(tenant);
    setEdits((earlier) => ({ ...earlier, ...changes }));
  }

  function discard() {
    setEdits({});
    save.reset();
  }

  return (
    <SectionCard title={title} description={description}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          save.mutate(Object.fromEntries(changed.map((field) => [field, values[field]])));
        }}
      >
        <Stack renderRoot={(props) => <fieldset {...props} disabled={isLocked} />} m={0} p={0} bd={0} miw={0}>
          {children({
            values,
            errors: fieldErrors(save.error),
            change,
          })}
          <ErrorAlert error={save.error} fields={fields} />
          <Group justify="flex-end" gap="xs">
            {changed.length > 0 && (
              <Button variant="default" onClick={discard}>
                {t('actions.cancel')}
              </Button>
            )}
            <Button type="submit" disabled={changed.length === 0} loading={save.isPending}>
              {t('actions.save')}
            </Button>
          </Group>
        </Stack>
      </form>
    </SectionCard>
  );
}

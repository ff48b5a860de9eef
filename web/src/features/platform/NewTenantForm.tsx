import { SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { hasCode } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { DialogButtons } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { TimeZoneSelect } from '@/components/TimeZoneSelect';
import { startOfDay } from '@/i18n/days';
import { fieldErrors } from '@/i18n/errors';
import { type Plan, PlanFields, planFields } from './PlanFields';
import { reloadTenants } from './queries';

const codeFor = (name: string) =>
  (
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .slice(0, 60)
      .match(/[a-z0-9]+/g) ?? []
  ).join('-');

interface Props {
  onCreated: (tenant: Schemas['FoundedTenant'], ownerEmail: string) => void;
  onCancel: () => void;
}

export function NewTenantForm({ onCreated, onCancel }: Props) {
  const { t } = useTranslation(['platform', 'oversight', 'common']);
  const [nameEn, setNameEn] = useState('');
  const [typedCode, setTypedCode] = useState<string | null>(null);
  const [timezone, setTimezone] = useState(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const [plan, setPlan] = useState<Plan>({ package: '', addOns: [], endsOn: '' });
  const code = typedCode ?? codeFor(nameEn);
  const create = useMutation({
    mutationFn: (body: Schemas['NewTenantInput']) => unwrap(api.POST('/api/platform/tenants', { body })),
    onSuccess: (tenant, { ownerEmail }) => {
      void reloadTenants();
      onCreated(tenant, ownerEmail);
    },
  });
  const isCodeTaken = hasCode(create.error, 'CONFLICT');
  const errors = fieldErrors(create.error);

  const submit = withFormValues((read) =>
    create.mutate({
      code,
      nameEn,
      nameAr: read('nameAr') || null,
      ownerEmail: read('ownerEmail').trim(),
      timezone,
      package: plan.package,
      addOns: plan.addOns,
      subscriptionEndsAt: plan.endsOn ? startOfDay(plan.endsOn, timezone) : null,
    }),
  );

  return (
    <form onSubmit={submit}>
      <Stack>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput
            label={t('oversight:fields.nameEn')}
            required
            data-autofocus
            dir="auto"
            value={nameEn}
            error={errors.nameEn}
            onChange={({ currentTarget }) => setNameEn(currentTarget.value)}
          />
          <TextInput name="nameAr" label={t('oversight:fields.nameAr')} dir="rtl" lang="ar" error={errors.nameAr} />
          <TextInput
            label={t('oversight:fields.code')}
            description={t('create.codeHint')}
            required
            dir="ltr"
            value={code}
            error={isCodeTaken ? t('create.codeTaken') : errors.code}
            onChange={({ currentTarget }) => setTypedCode(currentTarget.value)}
          />
          <TimeZoneSelect value={timezone} error={errors.timezone} onChange={setTimezone} />
        </SimpleGrid>
        <TextInput
          name="ownerEmail"
          type="email"
          label={t('create.ownerEmail')}
          description={t('create.ownerEmailHint')}
          required
          dir="ltr"
          autoComplete="off"
          error={errors.ownerEmail}
        />
        <PlanFields plan={plan} errors={errors} onChange={setPlan} />
        <ErrorAlert
          error={isCodeTaken ? null : create.error}
          fields={['nameEn', 'nameAr', 'code', 'timezone', 'ownerEmail', ...planFields]}
        />
        <DialogButtons submitLabel={t('create.submit')} isPending={create.isPending} onClose={onCancel} />
      </Stack>
    </form>
  );
}

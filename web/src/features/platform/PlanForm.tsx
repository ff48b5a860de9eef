import { Alert, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { DialogButtons } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { useEdit } from '@/components/useEdit';
import { hasEnded, moduleName } from '@/features/oversight/settings/modules';
import { dayOf, startOfDay } from '@/i18n/days';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { type Plan, PlanFields, planFields } from './PlanFields';
import { changeTenant, reloadTenant, usePackages } from './queries';

function modulesOf(plan: Plan, { packages, addOns }: Schemas['Packages'], subscriptionEndsAt: string | null): string[] {
  if (hasEnded({ subscriptionEndsAt })) return [];
  return [
    ...packages.filter(({ key }) => key === plan.package),
    ...addOns.filter(({ key }) => plan.addOns.includes(key)),
  ].flatMap(({ modules }) => modules);
}

export function PlanForm({ tenant, onDone }: { tenant: Schemas['HostedTenant']; onDone: () => void }) {
  const { t } = useTranslation(['platform', 'common', 'oversight']);
  const { list } = useFormat();
  const { timezone, subscriptionEndsAt } = tenant;
  const [start] = useState<Plan>({
    package: tenant.package,
    addOns: tenant.addOns,
    endsOn: subscriptionEndsAt ? dayOf(subscriptionEndsAt, timezone) : '',
  });
  const [plan, setPlan] = useState(start);
  const bundles = usePackages().data;
  const endsAt = plan.endsOn ? startOfDay(plan.endsOn, timezone) : null;
  const isEndEdited = plan.endsOn !== start.endsOn;
  const kept = bundles ? modulesOf(plan, bundles, isEndEdited ? endsAt : subscriptionEndsAt) : tenant.entitlements;
  const lost = tenant.entitlements.filter((module) => !kept.includes(module));
  const edit = useEdit(tenant, reloadTenant, [
    { label: t('oversight:fields.modules'), read: (seen) => seen.entitlements.map(moduleName) },
    {
      label: t('oversight:fields.subscriptionEndsAt'),
      read: (seen) => seen.subscriptionEndsAt && dayOf(seen.subscriptionEndsAt, timezone),
    },
  ]);
  const save = useMutation({
    // What was not touched is not sent: an owner may have taken an add-on meanwhile.
    mutationFn: () =>
      edit.send((etag) =>
        changeTenant(tenant.id, etag, {
          ...(plan.package !== start.package && { package: plan.package }),
          ...(plan.addOns !== start.addOns && { addOns: plan.addOns }),
          ...(isEndEdited && { subscriptionEndsAt: endsAt }),
        }),
      ),
    onSuccess: () => {
      notifySuccess(t('common:saved'));
      onDone();
    },
  });

  return (
    <form onSubmit={withFormValues(() => save.mutate())}>
      <Stack>
        <PlanFields plan={plan} errors={fieldErrors(save.error)} onChange={setPlan} />
        {lost.length > 0 && <Alert color="orange">{t('plan.loses', { modules: list(lost.map(moduleName)) })}</Alert>}
        <ErrorAlert error={save.error} fields={planFields} />
        <DialogButtons submitLabel={t('common:actions.save')} isPending={save.isPending} onClose={onDone} />
      </Stack>
    </form>
  );
}

import { Checkbox, Radio, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Loaded } from '@/components/states';
import { moduleName } from '@/features/oversight/settings/modules';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { usePackages } from './queries';

export interface Plan {
  package: string;
  addOns: string[];
  /** A day on the tenant's clock; empty for no end. */
  endsOn: string;
}

export const planFields = ['package', 'addOns', 'subscriptionEndsAt'];

interface Props {
  plan: Plan;
  errors: Record<string, string>;
  onChange: (plan: Plan) => void;
}

export function PlanFields({ plan, errors, onChange }: Props) {
  const { t } = useTranslation(['platform', 'oversight']);
  const { list } = useFormat();
  const choice = (bundle: Schemas['Bundle']) => ({
    value: bundle.key,
    label: label(bundle.label),
    description: list(bundle.modules.map(moduleName)),
  });
  return (
    <>
      <Loaded query={usePackages()}>
        {({ packages, addOns }) => (
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <Radio.Group
              label={t('oversight:fields.package')}
              required
              value={plan.package}
              error={errors.package}
              onChange={(key) => onChange({ ...plan, package: key })}
            >
              <Stack gap="xs" my={6}>
                {packages.map((bundle) => (
                  <Radio key={bundle.key} {...choice(bundle)} />
                ))}
              </Stack>
            </Radio.Group>
            <Checkbox.Group
              label={t('oversight:fields.addOns')}
              value={plan.addOns}
              error={errors.addOns}
              onChange={(keys) => onChange({ ...plan, addOns: keys })}
            >
              <Stack gap="xs" my={6}>
                {addOns.map((bundle) => (
                  <Checkbox key={bundle.key} radius="sm" {...choice(bundle)} />
                ))}
              </Stack>
            </Checkbox.Group>
          </SimpleGrid>
        )}
      </Loaded>
      <TextInput
        type="date"
        min="2000-01-01"
        max="9998-12-31"
        label={t('oversight:fields.subscriptionEndsAt')}
        description={t('plan.endsOnHint')}
        value={plan.endsOn}
        error={errors.subscriptionEndsAt}
        onChange={({ currentTarget }) => onChange({ ...plan, endsOn: currentTarget.value })}
      />
    </>
  );
}

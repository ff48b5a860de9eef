import { Badge, Box, Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';
import { Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { moduleName } from './modules';
import { reloadTenant } from './tenant';

interface Props {
  tenant: Schemas['OwnTenant'];
  isLocked: boolean;
  lockedBecause?: string;
}

export function AddOns({ tenant, isLocked, lockedBecause }: Props) {
  const { t } = useTranslation('oversight');
  return (
    <SectionCard title={t('fields.addOns')} description={lockedBecause ?? t('addOns.lead')}>
      <Rows>
        {tenant.availableAddOns.map((addOn) => (
          <AddOn key={addOn.key} tenant={tenant} addOn={addOn} isLocked={isLocked} />
        ))}
      </Rows>
    </SectionCard>
  );
}

function AddOn({ tenant, addOn, isLocked }: Props & { addOn: Schemas['Bundle'] }) {
  const { t } = useTranslation(['oversight', 'common']);
  const { list } = useFormat();
  const [isOpen, dialog] = useDisclosure();
  const isTaken = tenant.addOns.includes(addOn.key);
  const isIncluded = !isTaken && addOn.modules.every((module) => tenant.entitlements.includes(module));
  const offered = isTaken ? 'remove' : 'add';
  // Fixed when the dialog opens, so that its words do not flip as it closes.
  const [step, setStep] = useState<'add' | 'remove'>(offered);
  const name = label(addOn.label);
  const modules = list(addOn.modules.map(moduleName));

  async function confirm() {
    const params = { path: { key: addOn.key } };
    if (step === 'add') await api.PUT('/api/v1/admin/add-ons/{key}', { params });
    else await api.DELETE('/api/v1/admin/add-ons/{key}', { params });
    await reloadTenant();
    notifySuccess(t('common:saved'));
  }

  return (
    <li>
      <Group wrap="nowrap" gap="xs">
        <Box flex={1} miw={0}>
          <Group gap={6}>
            <Text size="sm" fw={600}>
              {name}
            </Text>
            {isTaken && <Badge color="green">{t('addOns.taken')}</Badge>}
          </Group>
          <Text size="xs" c="dimmed">
            {t('addOns.modules', { modules })}
          </Text>
        </Box>
        {isIncluded ? (
          <Badge color="gray">{t('addOns.included')}</Badge>
        ) : (
          <Button
            size="xs"
            variant={isTaken ? 'default' : 'light'}
            disabled={isLocked}
            aria-label={`${t(`common:actions.${offered}`)}: ${name}`}
            onClick={() => {
              setStep(offered);
              dialog.open();
            }}
          >
            {t(`common:actions.${offered}`)}
          </Button>
        )}
      </Group>
      <ConfirmDialog
        opened={isOpen}
        title={t(`addOns.${step}Title`, { name })}
        confirmLabel={t(`common:actions.${step}`)}
        isDestructive={step === 'remove'}
        onConfirm={confirm}
        onClose={dialog.close}
      >
        {t(`addOns.${step}Effect`, { modules })}
      </ConfirmDialog>
    </li>
  );
}

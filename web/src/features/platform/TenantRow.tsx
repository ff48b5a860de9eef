import { ActionIcon, Badge, Box, Button, Group, Menu, Text } from '@mantine/core';
import { IconDots, IconPackage, IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { anyVersion } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { Dialog } from '@/components/Dialog';
import { NameTag } from '@/components/NameTag';
import { notifyError } from '@/components/notify';
import { hasEnded, moduleName } from '@/features/oversight/settings/modules';
import { dayOf } from '@/i18n/days';
import { useFormat } from '@/i18n/format';
import { option, tenantName } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { enterTenant } from '@/session/actions';
import { PlanForm } from './PlanForm';
import { changeTenant } from './queries';

export function TenantRow({ tenant }: { tenant: Schemas['HostedTenant'] }) {
  const { t } = useTranslation('platform');
  const { date } = useFormat();
  const [open, setOpen] = useState<'plan' | 'suspend' | 'resume' | null>(null);
  const close = () => setOpen(null);
  const name = tenantName(tenant);
  const named = { name: isolated(name) };
  const endsOn = tenant.subscriptionEndsAt && date(dayOf(tenant.subscriptionEndsAt, tenant.timezone));
  const status = !tenant.isActive ? 'suspended' : hasEnded(tenant) ? 'ended' : 'active';
  const toggle = tenant.isActive ? 'suspend' : 'resume';
  const ToggleIcon = tenant.isActive ? IconPlayerPause : IconPlayerPlay;

  return (
    <li>
      <Group gap="sm">
        <NameTag name={name} flex="2 1 16rem">
          <bdi>{tenant.code}</bdi> · {t('since', { date: date(tenant.createdAt) })}
        </NameTag>
        <Box flex="1 1 13rem" miw={0}>
          <Text size="sm">{[option(tenant.package), ...tenant.addOns.map(moduleName)].join(' + ')}</Text>
          <Text size="xs" c="dimmed">
            {endsOn ? t(hasEnded(tenant) ? 'tenants.endedOn' : 'tenants.endsOn', { date: endsOn }) : t('tenants.noEnd')}
          </Text>
        </Box>
        <Group flex="1 0 15rem" gap="xs" wrap="nowrap">
          <Badge color={{ active: 'green', ended: 'orange', suspended: 'red' }[status]} me="auto">
            {t(`tenants.${status}`)}
          </Badge>
          <Button
            size="xs"
            variant="default"
            aria-label={`${t('tenants.enter')}: ${name}`}
            title={t(tenant.isActive ? 'tenants.enterHint' : 'tenants.resumeFirst')}
            disabled={!tenant.isActive}
            onClick={() => enterTenant(tenant.id).catch(notifyError)}
          >
            {t('tenants.enter')}
          </Button>
          <Menu position="bottom-end">
            <Menu.Target>
              <ActionIcon variant="default" size={30} aria-label={t('tenants.manage', { name })}>
                <IconDots size={16} aria-hidden />
              </ActionIcon>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item leftSection={<IconPackage size={16} aria-hidden />} onClick={() => setOpen('plan')}>
                {t('plan.action')}
              </Menu.Item>
              <Menu.Item leftSection={<ToggleIcon size={16} aria-hidden />} onClick={() => setOpen(toggle)}>
                {t(`${toggle}.action`)}
              </Menu.Item>
            </Menu.Dropdown>
          </Menu>
        </Group>
      </Group>
      <Dialog opened={open === 'plan'} onClose={close} size="lg" title={t('plan.title', named)}>
        <PlanForm tenant={tenant} onDone={close} />
      </Dialog>
      {(['suspend', 'resume'] as const).map((step) => (
        <ConfirmDialog
          key={step}
          opened={open === step}
          title={t(`${step}.title`, named)}
          confirmLabel={t(`${step}.action`)}
          isDestructive={step === 'suspend'}
          onConfirm={() => changeTenant(tenant.id, anyVersion, { isActive: step === 'resume' })}
          onClose={close}
        >
          {t(`${step}.effect`)}
        </ConfirmDialog>
      ))}
    </li>
  );
}

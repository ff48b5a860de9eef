import { Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { Dialog } from '@/components/Dialog';
import { useFormat } from '@/i18n/format';
import { tenantName } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { NewTenantForm } from './NewTenantForm';

export function NewTenantButton() {
  const { t } = useTranslation('platform');
  const { date } = useFormat();
  const [isOpen, dialog] = useDisclosure();
  const [created, setCreated] = useState<{ tenant: Schemas['FoundedTenant']; ownerEmail: string } | null>(null);
  return (
    <>
      <Button
        leftSection={<IconPlus size={16} aria-hidden />}
        onClick={() => {
          setCreated(null);
          dialog.open();
        }}
      >
        {t('create.title')}
      </Button>
      <Dialog
        opened={isOpen}
        onClose={dialog.close}
        // A stray click would lose the form, or a link that is shown only once.
        closeOnClickOutside={false}
        size="lg"
        title={t(created ? 'create.done' : 'create.title')}
      >
        {created ? (
          <Stack>
            <Text size="sm" role="status" style={{ overflowWrap: 'anywhere' }}>
              {t('create.sendLink', {
                name: isolated(tenantName(created.tenant)),
                email: isolated(created.ownerEmail),
              })}
            </Text>
            <CopyField
              label={t('create.link')}
              description={t('create.linkHint', { date: date(created.tenant.ownerInvite.expiresAt) })}
              value={new URL(created.tenant.ownerInvite.url, location.origin).href}
              autoFocus
            />
            <Group justify="flex-end">
              <Button onClick={dialog.close}>{t('create.finish')}</Button>
            </Group>
          </Stack>
        ) : (
          <NewTenantForm
            onCreated={(tenant, ownerEmail) => setCreated({ tenant, ownerEmail })}
            onCancel={dialog.close}
          />
        )}
      </Dialog>
    </>
  );
}

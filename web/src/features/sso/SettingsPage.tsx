import { Alert, Box, Button, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { ifMatch } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { CopyField } from '@/components/CopyField';
import { notifySuccess } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useAccess } from '@/session/access';
import { ProviderForm } from './ProviderForm';
import { type Settings, settingsQuery } from './settings';

function InUse({ settings, disabled }: { settings: Settings; disabled: boolean }) {
  const { t } = useTranslation('sso');
  const queries = useQueryClient();
  const [isAsking, asking] = useDisclosure();

  async function turnOff() {
    await api.DELETE('/api/v1/admin/sso', { params: { header: ifMatch(settings.etag) } });
    notifySuccess(t('off.done'));
    await queries.invalidateQueries(settingsQuery);
  }

  return (
    <SectionCard
      title={t('inUse.title')}
      description={t('inUse.linked', { total: settings.linkedMembers })}
      actions={
        <Button variant="light" color="red" disabled={disabled} onClick={asking.open}>
          {t('off.action')}
        </Button>
      }
    >
      <CopyField label={t('inUse.link')} description={t('inUse.linkHint')} value={settings.signInUrl} rows={2} />
      <ConfirmDialog
        opened={isAsking}
        title={t('off.title')}
        confirmLabel={t('off.action')}
        isDestructive
        onConfirm={turnOff}
        onClose={asking.close}
      >
        {t('off.warning')}
      </ConfirmDialog>
    </SectionCard>
  );
}

export default function SettingsPage() {
  const { t } = useTranslation('sso');
  const { isReadOnly, profile } = useAccess();
  const query = useQuery(settingsQuery);
  const isBound = profile.user.authProvider !== 'local';
  return (
    <Box maw={720}>
      <PageHeader title={t('title')} description={t('settings.lead')} />
      <Loaded query={query}>
        {(settings) => (
          <Stack>
            {isBound && <Alert color="yellow">{t('settings.bound')}</Alert>}
            {settings.provider?.isAllowed === false && <Alert color="red">{t('settings.disallowed')}</Alert>}
            {settings.provider?.hasClientSecret === false && <Alert color="red">{t('settings.noSecret')}</Alert>}
            {settings.provider && <InUse settings={settings} disabled={isReadOnly || isBound} />}
            <ProviderForm
              key={JSON.stringify(settings.provider)}
              settings={settings}
              disabled={isReadOnly || isBound}
            />
          </Stack>
        )}
      </Loaded>
    </Box>
  );
}

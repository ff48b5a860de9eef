import { Alert, Grid, Stack } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useAccess } from '@/session/access';
import { AddOns } from './AddOns';
import { OrganisationFields, ReceiptFields, RuleSwitch } from './fields';
import { SettingsForm } from './SettingsForm';
import { Subscription } from './Subscription';
import { useTenant } from './tenant';

export default function SettingsPage() {
  const { t } = useTranslation('oversight');
  const tenant = useTenant();
  return (
    <>
      <PageHeader title={t('settings.title')} description={t('settings.lead')} />
      <Loaded query={tenant}>{(loaded) => <Settings tenant={loaded} />}</Loaded>
    </>
  );
}

function Settings({ tenant }: { tenant: Schemas['OwnTenant'] }) {
  const { t } = useTranslation(['oversight', 'common']);
  const { isReadOnly, profile, administration } = useAccess();
  const { canChangeSettings, canActAsOwner } = administration;
  const form = { tenant, isLocked: isReadOnly || !canChangeSettings };
  const ownerOnly = canActAsOwner ? undefined : t('settings.ownerOnly');
  return (
    <>
      {form.isLocked && (
        <Alert role="note" color="blue" icon={<IconLock aria-hidden />} mb="md">
          {t(isReadOnly ? 'common:errors.READ_ONLY' : 'settings.adminOnly')}
        </Alert>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, lg: 8 }}>
          <Stack>
            <SettingsForm
              {...form}
              title={t('settings.organisation')}
              description={t('settings.organisationHint')}
              fields={['nameEn', 'nameAr', 'timezone', 'currency']}
            >
              {(draft) => <OrganisationFields draft={draft} />}
            </SettingsForm>
            <SettingsForm
              {...form}
              title={t('settings.receipts')}
              description={t('settings.receiptsHint')}
              fields={['address', 'registrationNumber', 'receiptStatement']}
            >
              {(draft) => <ReceiptFields draft={draft} />}
            </SettingsForm>
            <SettingsForm
              {...form}
              title={t('settings.rules')}
              description={t('settings.rulesHint')}
              fields={['allowSelfApproval', 'projectManagersAssignMembers', 'requireMfa']}
            >
              {(draft) => (
                <>
                  <RuleSwitch draft={draft} rule="allowSelfApproval" lockedBecause={ownerOnly} />
                  {profile.tenant.enabledFeatures.includes('Projects') && (
                    <RuleSwitch draft={draft} rule="projectManagersAssignMembers" />
                  )}
                  <RuleSwitch draft={draft} rule="requireMfa" lockedBecause={ownerOnly} />
                </>
              )}
            </SettingsForm>
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 4 }}>
          <Stack>
            <Subscription tenant={tenant} />
            <AddOns tenant={tenant} isLocked={isReadOnly || !canActAsOwner} lockedBecause={ownerOnly} />
          </Stack>
        </Grid.Col>
      </Grid>
    </>
  );
}

import { Alert } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { Fact, Facts } from '../Facts';
import { hasEnded, moduleName } from './modules';

export function Subscription({ tenant }: { tenant: Schemas['OwnTenant'] }) {
  const { t } = useTranslation('oversight');
  const { date, list } = useFormat();
  return (
    <SectionCard title={t('settings.subscription')} description={t('settings.subscriptionHint')}>
      <Facts>
        <Fact term={t('fields.package')}>{option(tenant.package)}</Fact>
        <Fact term={t('fields.modules')}>{list(tenant.entitlements.map(moduleName)) || t('none')}</Fact>
        <Fact term={t('settings.ends')}>
          {tenant.subscriptionEndsAt ? date(tenant.subscriptionEndsAt) : t('settings.noEnd')}
        </Fact>
        <Fact term={t('fields.code')}>
          <bdi>{tenant.code}</bdi>
        </Fact>
      </Facts>
      {hasEnded(tenant) && (
        <Alert color="orange" mt="md">
          {t('settings.ended')}
        </Alert>
      )}
    </SectionCard>
  );
}

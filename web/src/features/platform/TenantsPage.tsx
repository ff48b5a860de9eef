import { IconBuildings } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { NewTenantButton } from './NewTenantButton';
import { tenantsKey } from './queries';
import { SearchableList } from './SearchableList';
import { TenantRow } from './TenantRow';

export default function TenantsPage() {
  const { t } = useTranslation('platform');
  return (
    <>
      <PageHeader title={t('tenants.title')} description={t('tenants.lead')} actions={<NewTenantButton />} />
      <SearchableList
        queryKey={tenantsKey}
        find={(query, signal) => unwrap(api.GET('/api/platform/tenants', { params: { query }, signal }))}
        placeholder={t('tenants.search')}
        empty={<EmptyState icon={IconBuildings} title={t('tenants.none')} description={t('tenants.noneHint')} />}
      >
        {(tenant) => <TenantRow key={tenant.id} tenant={tenant} />}
      </SearchableList>
    </>
  );
}

import { Card } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { Alerts } from './Alerts';
import { useTrail } from './useTrail';

export default function AlertsPage() {
  const { t } = useTranslation('oversight');
  const { page, setPage } = useListState();
  return (
    <>
      <PageHeader title={t('alerts.title')} description={t('alerts.lead')} />
      <Loaded query={useTrail('alerts', { page })}>
        {({ data, meta }) => (
          <>
            <Card py={4}>
              <Alerts alerts={data} />
            </Card>
            <Pager meta={meta} onChange={setPage} />
          </>
        )}
      </Loaded>
    </>
  );
}

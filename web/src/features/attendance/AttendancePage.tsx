import { Tabs } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { PageHeader } from '@/components/PageHeader';
import { Day } from './Day';
import { Rates } from './Rates';

export default function AttendancePage() {
  const { t } = useTranslation('attendance');
  const [params, setParams] = useSearchParams();
  const tab = params.get('tab') === 'rates' ? 'rates' : 'day';
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Tabs value={tab} onChange={(key) => setParams(key === 'rates' ? { tab: key } : {}, { replace: true })}>
        <Tabs.List mb="md">
          <Tabs.Tab value="day">{t('byDay')}</Tabs.Tab>
          <Tabs.Tab value="rates">{t('rates.title')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="day">{tab === 'day' && <Day />}</Tabs.Panel>
        <Tabs.Panel value="rates">{tab === 'rates' && <Rates />}</Tabs.Panel>
      </Tabs>
    </>
  );
}

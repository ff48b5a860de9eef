import { Button, Card, Tabs } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'react-router';
import { PageHeader } from '@/components/PageHeader';
import { useAccess } from '@/session/access';
import { Balances, CreditNotes, Invoices, Overdue, Payments, Refunds } from './lists';
import { Totals } from './Totals';

const tabs = [
  { key: 'overdue', List: Overdue },
  { key: 'balances', List: Balances },
  { key: 'invoices', List: Invoices },
  { key: 'payments', List: Payments },
  { key: 'credit-notes', List: CreditNotes },
  { key: 'refunds', List: Refunds },
] as const;

export default function FeesPage() {
  const { t } = useTranslation('fees');
  const [params, setParams] = useSearchParams();
  const open = tabs.find(({ key }) => key === params.get('tab'))?.key ?? 'overdue';
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          useAccess().canWrite('students', 'financial') && (
            <Button component={Link} to="/fees/new" leftSection={<IconPlus size={18} aria-hidden />}>
              {t('batch.title')}
            </Button>
          )
        }
      />
      <Card mb="md">
        <Totals />
      </Card>
      <Tabs value={open} onChange={(tab) => setParams(tab ? { tab } : {}, { replace: true })}>
        <Tabs.List mb="md">
          {tabs.map(({ key }) => (
            <Tabs.Tab key={key} value={key} px="sm">
              {t(`tabs.${key}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(({ key, List }) => (
          <Tabs.Panel key={key} value={key}>
            {key === open && <List />}
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
}

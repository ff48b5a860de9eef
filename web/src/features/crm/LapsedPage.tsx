import { Card, NativeSelect } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { PagedTable } from '@/components/PagedTable';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import { Consent } from './Consent';
import { useDonors } from './queries';

const periods = ['3', '6', '12', '24', '36'] as const;

export default function LapsedPage() {
  const { t } = useTranslation('crm');
  const format = useFormat();
  const list = useListState();
  const months = periods.find((period) => period === list.get('months')) ?? '12';
  const query = usePage<Schemas['LapsedDonor']>(['donations', 'lapsed-donors'], { months, page: list.page });
  const donors = useDonors(query.data?.data.map(({ donorId }) => donorId) ?? []);
  return (
    <>
      <PageHeader title={t('lapsed.title')} description={t('lapsed.lead')} />
      <NativeSelect
        label={t('lapsed.period')}
        w={200}
        mb="md"
        data={periods.map((value) => ({ value, label: t(`lapsed.months${value}`) }))}
        value={months}
        onChange={({ currentTarget }) => list.set({ months: currentTarget.value })}
      />
      <Card aria-busy={query.isPlaceholderData}>
        <PagedTable
          query={query}
          rowKey={({ donorId }) => donorId}
          empty={t('lapsed.none')}
          onPage={list.setPage}
          columns={[
            {
              title: t('lapsed.donor'),
              cell: (row) => <TabLink entity="donors" id={row.donorId} tab="interactions" name={row.donorName} />,
            },
            {
              title: t('lapsed.lastGift'),
              cell: (row) => <span style={{ whiteSpace: 'nowrap' }}>{format.date(row.lastGiftOn)}</span>,
            },
            { title: t('lapsed.gifts'), cell: (row) => format.number(row.gifts) },
            {
              title: t('consent.title'),
              isLong: true,
              cell: (row) => <Consent donor={donors.find(row.donorId)} isLoading={donors.isLoading} />,
            },
          ]}
        />
      </Card>
    </>
  );
}

import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { PagedTable } from '@/components/PagedTable';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { moneyColumn } from '../fees/columns';
import { usePage } from '../records/queries';

export function RefundsCard({ donationId }: { donationId: string }) {
  const { t } = useTranslation('donations');
  const { date } = useFormat();
  const [page, setPage] = useState(1);
  const refunds = usePage<Schemas['Refund']>(['donations', donationId, 'refunds'], { page, limit: 10 });
  return (
    <SectionCard title={t('refund.list')}>
      <PagedTable
        query={refunds}
        columns={[
          { title: t('refund.date'), cell: (row) => date(row.refundedOn) },
          { title: t('refund.reason'), isLong: true, cell: (row) => <bdi>{row.reason}</bdi> },
          { title: t('refund.recordedBy'), cell: (row) => <bdi>{row.recordedByName}</bdi> },
          moneyColumn(t('amount'), 'amount'),
        ]}
        rowKey={(row) => row.id}
        empty=""
        onPage={setPage}
      />
    </SectionCard>
  );
}

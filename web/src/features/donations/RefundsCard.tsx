import { Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { moneyColumn } from '@/components/moneyColumn';
import { PagedTable } from '@/components/PagedTable';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';

/** A gift may have refunds that do not stand: those of chargebacks that were won. */
export function RefundsCard({ donationId, hasStanding }: { donationId: string; hasStanding: boolean }) {
  const { t } = useTranslation('donations');
  const { date } = useFormat();
  const [page, setPage] = useState(1);
  const refunds = usePage<Schemas['Refund']>(['donations', donationId, 'refunds'], { page, limit: 10 });
  if (!hasStanding && !refunds.data?.data.length) return null;
  const reasonOf = ({ reason, reversedOn }: Schemas['Refund']) => (
    <>
      <bdi>{reason}</bdi>
      {reversedOn && (
        <Text size="sm" fw={600}>
          {t('refund.reversed', { date: date(reversedOn) })}
        </Text>
      )}
    </>
  );
  return (
    <SectionCard title={t('refund.list')}>
      <PagedTable
        query={refunds}
        columns={[
          { title: t('refund.date'), cell: (row) => date(row.refundedOn) },
          { title: t('refund.reason'), isLong: true, cell: reasonOf },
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

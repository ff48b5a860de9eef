import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { SectionCard } from '@/components/SectionCard';
import { usePage } from '@/records/queries';
import { ReceiptTable } from './ReceiptTable';

export function ReceiptsCard({ of, title }: { of: { donorId: string } | { donationId: string }; title?: string }) {
  const { t } = useTranslation('receipts');
  const [page, setPage] = useState(1);
  const receipts = usePage<Schemas['Receipt']>(['receipts'], { ...of, page, limit: 5 });
  return (
    <SectionCard title={title ?? t('title')}>
      <ReceiptTable query={receipts} onPage={setPage} />
    </SectionCard>
  );
}

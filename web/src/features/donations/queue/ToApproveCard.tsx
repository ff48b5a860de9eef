import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { Rows } from '@/components/Rows';
import { usePage } from '@/records/queries';
import { GiftRow } from '../GiftRow';
import { ofDraft } from './waiting';

export default function ToApproveCard() {
  const { t } = useTranslation('donations');
  const drafts = usePage<Schemas['AwaitingDonation']>(['donations', 'approvals'], { limit: 4 });
  const total = drafts.data?.meta.total;
  return (
    <ListCard
      title={t('approve.card')}
      query={drafts}
      empty={t('approve.empty')}
      more={total ? { to: '/donations/approvals', label: t('queue.review', { total }) } : undefined}
    >
      {(rows) => (
        <Rows>
          {rows.map((row) => (
            <GiftRow key={row.donationId} gift={ofDraft(row)} />
          ))}
        </Rows>
      )}
    </ListCard>
  );
}

import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { Rows } from '@/components/Rows';
import { GiftRow } from './GiftRow';
import { ofGift } from './queue/waiting';
import { StatusBadge } from './StatusBadge';
import { useGifts } from './useGifts';

/** For those who enter gifts that others approve. */
export default function UnpostedCard() {
  const { t } = useTranslation('donations');
  const [page, setPage] = useState(1);
  const gifts = useGifts({ 'filter[details.status][in]': 'draft,approved', sort: '-updatedAt', page, limit: 5 });
  return (
    <ListCard
      title={t('unposted')}
      query={gifts}
      empty={t('noUnposted')}
      more={{ to: '/donations/batch', label: t('batch.title') }}
      onPage={setPage}
    >
      {(rows) => (
        <Rows>
          {rows.map((gift) => (
            <GiftRow key={gift.id} gift={ofGift(gift)} badge={<StatusBadge gift={gift} />} />
          ))}
        </Rows>
      )}
    </ListCard>
  );
}

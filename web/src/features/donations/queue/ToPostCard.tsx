import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { Rows } from '@/components/Rows';
import { GiftRow } from '../GiftRow';
import { useGifts } from '../useGifts';
import { ofGift, toPostQuery } from './waiting';

export default function ToPostCard() {
  const { t } = useTranslation('donations');
  const gifts = useGifts({ ...toPostQuery, limit: 4 });
  const total = gifts.data?.meta.total;
  return (
    <ListCard
      title={t('post.card')}
      query={gifts}
      empty={t('post.empty')}
      more={total ? { to: '/donations/approvals?tab=post', label: t('queue.review', { total }) } : undefined}
    >
      {(rows) => (
        <Rows>
          {rows.map((gift) => (
            <GiftRow key={gift.id} gift={ofGift(gift)} />
          ))}
        </Rows>
      )}
    </ListCard>
  );
}

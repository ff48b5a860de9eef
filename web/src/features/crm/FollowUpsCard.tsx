import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { FollowUpRows } from './FollowUpRows';
import type { Interaction } from './queries';

const limit = 4;

export default function FollowUpsCard() {
  const { t } = useTranslation('crm');
  const { number } = useFormat();
  const query = usePage<Interaction>(['interactions', 'follow-ups'], { limit });
  const total = query.data?.meta.total ?? 0;
  return (
    <ListCard
      title={t('followUps.due')}
      query={query}
      empty={t('followUps.none')}
      more={total > limit ? { to: '/follow-ups', label: t('seeAll', { total: number(total) }) } : undefined}
    >
      {(interactions) => <FollowUpRows interactions={interactions} />}
    </ListCard>
  );
}

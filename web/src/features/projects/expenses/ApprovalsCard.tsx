import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { Awaiting, useAwaiting } from './Awaiting';

export default function ApprovalsCard() {
  const { t } = useTranslation('projects');
  return (
    <ListCard
      title={t('approvals.title')}
      query={useAwaiting({ limit: 5 })}
      empty={t('approvals.none')}
      more={{ to: '/expense-approvals', label: t('seeAll') }}
    >
      {(expenses) => <Awaiting expenses={expenses} />}
    </ListCard>
  );
}

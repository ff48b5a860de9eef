import { useTranslation } from 'react-i18next';
import { DayInput } from '@/components/DayInput';
import { ListCard } from '@/components/ListCard';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { FollowUpRows } from './FollowUpRows';
import type { Interaction } from './queries';

export default function FollowUpsPage() {
  const { t } = useTranslation('crm');
  const { today } = useFormat();
  const list = useListState();
  const to = list.get('to') ?? '';
  const query = usePage<Interaction>(['interactions', 'follow-ups'], { to, page: list.page });
  return (
    <>
      <PageHeader title={t('followUps.title')} description={t('followUps.lead')} />
      <DayInput
        label={t('followUps.to')}
        w={200}
        mb="md"
        value={to || today()}
        onChange={(day) => list.set({ to: day })}
      />
      <ListCard title={t('followUps.due')} query={query} empty={t('followUps.none')} onPage={list.setPage}>
        {(interactions) => <FollowUpRows interactions={interactions} />}
      </ListCard>
    </>
  );
}

import { useTranslation } from 'react-i18next';
import { DayInput } from '@/components/DayInput';
import { ListCard } from '@/components/ListCard';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { usePage } from '../records/queries';
import { FollowUpRows } from './FollowUpRows';
import type { Interaction } from './queries';

export default function FollowUpsPage() {
  const { t } = useTranslation('crm');
  const { today } = useFormat();
  const list = useListState();
  const until = list.get('until') ?? '';
  const query = usePage<Interaction>(['interactions', 'follow-ups'], { until, page: list.page });
  return (
    <>
      <PageHeader title={t('followUps.title')} description={t('followUps.lead')} />
      <DayInput
        label={t('followUps.until')}
        w={200}
        mb="md"
        value={until || today()}
        onChange={(day) => list.set({ until: day })}
      />
      <ListCard title={t('followUps.due')} query={query} empty={t('followUps.none')} onPage={list.setPage}>
        {(interactions) => <FollowUpRows interactions={interactions} />}
      </ListCard>
    </>
  );
}

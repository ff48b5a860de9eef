import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { AbsenceRows } from './AbsenceRows';
import type { Entry } from './status';

export default function AbsencesCard() {
  const { t } = useTranslation('attendance');
  const format = useFormat();
  const query = usePage<Entry>(['attendance', 'absences'], { sort: 'status,studentName', limit: 5 });
  const total = query.data?.meta.total ?? 0;
  return (
    <ListCard
      title={t('absences.today')}
      query={query}
      empty={t('absences.none')}
      more={total > 5 ? { to: '/attendance', label: t('seeAll', { total: format.number(total) }) } : undefined}
    >
      {(entries) => <AbsenceRows entries={entries} />}
    </ListCard>
  );
}

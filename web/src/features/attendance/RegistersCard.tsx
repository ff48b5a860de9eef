import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { RegisterRows } from './RegisterRows';

export default function RegistersCard() {
  const { t } = useTranslation('attendance');
  const format = useFormat();
  const access = useAccess();
  const takes = access.canWrite('students', 'attendance');
  const query = usePage<Schemas['RegisterStatus']>(['attendance', 'registers'], {
    'filter[status][ne]': 'taken',
    ...(takes && { 'filter[canWrite]': 'true' }),
    limit: 5,
  });
  // They cannot know who belongs in a class, so "nothing is missing" would be a guess.
  if (!takes && !access.canRead('students', 'enrollment')) return null;
  const total = query.data?.meta.total ?? 0;
  return (
    <ListCard
      title={t(takes && access.profile.experience === 'teacher' ? 'registers.toTake' : 'registers.missingTitle')}
      description={format.date(format.today())}
      query={query}
      empty={t('registers.allTaken')}
      more={{ to: '/attendance', label: total > 5 ? t('seeAll', { total: format.number(total) }) : t('registers.all') }}
    >
      {(registers) => <RegisterRows registers={registers} />}
    </ListCard>
  );
}

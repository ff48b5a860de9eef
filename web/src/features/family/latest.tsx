import { Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { Loaded } from '@/components/states';
import { type Entry, StatusBadge } from '@/features/attendance/status';
import { Score } from '@/features/marks/Score';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';

interface Props {
  studentId: string;
}

export function LatestAbsences({ studentId }: Props) {
  const format = useFormat();
  const query = usePage<Entry>(['students', studentId, 'attendance'], { 'filter[status][ne]': 'present', limit: 3 });
  return query.data?.data.map((entry) => (
    <Group key={entry.id} justify="space-between" fz="sm">
      {format.date(entry.date)}
      <StatusBadge status={entry.status} />
    </Group>
  ));
}

export function LatestMarks({ studentId }: Props) {
  const { t } = useTranslation('family');
  const format = useFormat();
  const query = usePage<Schemas['Mark']>(['students', studentId, 'marks'], { sort: '-heldOn,-updatedAt', limit: 3 });
  return (
    <Loaded query={query}>
      {({ data }) =>
        data.length === 0 ? (
          <Text size="sm" c="dimmed">
            {t('noMarks')}
          </Text>
        ) : (
          data.map((mark) => (
            <Group key={mark.id} justify="space-between" align="flex-start" wrap="nowrap" fz="sm">
              <div>
                <bdi>{mark.title}</bdi>
                <Text size="xs" c="dimmed" lineClamp={3}>
                  {format.date(mark.heldOn)}
                  {mark.comment && ' · '}
                  <bdi>{mark.comment}</bdi>
                </Text>
              </div>
              <Score {...mark} />
            </Group>
          ))
        )
      }
    </Loaded>
  );
}

export function NextDue({ studentId }: Props) {
  const { t } = useTranslation('family');
  const format = useFormat();
  const query = usePage<Schemas['Instalment']>(['students', studentId, 'instalments'], {
    'filter[outstanding][gt]': '0',
    limit: 3,
  });
  return query.data?.data.map((due) => (
    <Group key={due.id} justify="space-between" fz="sm">
      {t(due.dueOn < format.today() ? 'wasDue' : 'due', { date: format.date(due.dueOn) })}
      <Money amount={due.outstanding} currency={due.currency} isAlarming={due.dueOn < format.today()} />
    </Group>
  ));
}

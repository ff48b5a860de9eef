import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';

export function DueBadge({ day, isDone }: { day: string; isDone?: boolean | null }) {
  const { t } = useTranslation('crm');
  const format = useFormat();
  const today = format.today();
  const state = isDone ? 'done' : day < today ? 'overdue' : day === today ? 'today' : 'ahead';
  return (
    <Badge color={{ done: 'gray', overdue: 'red', today: 'orange', ahead: 'blue' }[state]} miw="max-content">
      {t(`due.${state}`, { date: format.date(day) })}
    </Badge>
  );
}

import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { usePage } from '@/records/queries';
import { MyTasks } from './MyTasks';
import type { Task } from './TaskRow';

export default function MyTasksCard() {
  const { t } = useTranslation('projects');
  const query = usePage<Task>(['tasks', 'mine'], { limit: 5 });
  if (query.isPending || query.data?.meta.total === 0) return null;
  return (
    <ListCard
      title={t('myTasks.title')}
      query={query}
      empty={t('myTasks.none')}
      more={{ to: '/my-tasks', label: t('seeAll') }}
    >
      {(tasks) => <MyTasks tasks={tasks} />}
    </ListCard>
  );
}

import { IconChecks } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useListState } from '@/components/useListState';
import { usePage } from '@/records/queries';
import { QueuePage } from '../QueuePage';
import { MyTasks } from './MyTasks';
import type { Task } from './TaskRow';

export default function MyTasksPage() {
  const { t } = useTranslation('projects');
  const { page, setPage } = useListState();
  return (
    <QueuePage
      title={t('myTasks.title')}
      lead={t('myTasks.lead')}
      empty={{ icon: IconChecks, title: t('myTasks.none') }}
      query={usePage<Task>(['tasks', 'mine'], { page })}
      onPage={setPage}
    >
      {(tasks) => <MyTasks tasks={tasks} />}
    </QueuePage>
  );
}

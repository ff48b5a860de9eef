import { Rows } from '@/components/Rows';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { useRightsOn } from '../queries';
import { writes } from '../rights';
import { type Task, TaskRow } from './TaskRow';

/** Tasks of any project. */
export function MyTasks({ tasks }: { tasks: Task[] }) {
  return (
    <Rows>
      {tasks.map((task) => (
        <MyTask key={task.id} task={task} />
      ))}
    </Rows>
  );
}

function MyTask({ task }: { task: Task }) {
  const rights = useRightsOn(task.projectId, useAccess().canWrite('projects', 'tasks'));
  return (
    <TaskRow
      task={task}
      whose={<TabLink entity="projects" id={task.projectId} tab="tasks" name={task.projectName} />}
      canWrite={rights !== undefined && writes(rights, 'tasks')}
    />
  );
}

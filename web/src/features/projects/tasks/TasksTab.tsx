import { IconChecklist } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Pager } from '@/components/Pager';
import { Rows } from '@/components/Rows';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { RowActions } from '@/records/tables/RowActions';
import { RowDialog } from '@/records/tables/RowDialog';
import type { RecordExtraProps } from '@/registry/feature';
import { AddButton } from '../AddButton';
import { writes } from '../rights';
import { TableCard } from '../TableCard';
import { useTable } from '../useTable';
import { AssigneePicker } from './AssigneePicker';
import { type Task, TaskRow, taskStatuses } from './TaskRow';

export default function TasksTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation(['projects', 'records', 'common']);
  const table = useTable<Task>(recordId, 'tasks');
  const [edited, setEdited] = useState<Task | 'new' | null>(null);
  const row = edited === 'new' || edited === null ? undefined : edited;
  const meta = table.query.data?.meta;
  const canWrite = writes(rights, 'tasks');
  const assignee = (task: Task) =>
    task.assigneeId ? <bdi>{task.assigneeName ?? t('common:hiddenName')}</bdi> : t('tasks.unassigned');
  return (
    <>
      <TableCard
        table={table}
        rights={rights}
        statuses={taskStatuses()}
        add={canWrite && <AddButton label={t('tasks.new')} onClick={() => setEdited('new')} />}
        empty={{ icon: IconChecklist, title: t('tasks.none') }}
      >
        {(tasks) => (
          <>
            <Rows aria-label={label('Tasks')}>
              {tasks.map((task) => (
                <TaskRow
                  key={task.id}
                  task={task}
                  whose={assignee(task)}
                  canWrite={canWrite}
                  actions={
                    canWrite && (
                      <RowActions place={table.place} row={task} name={task.title} onEdit={() => setEdited(task)} />
                    )
                  }
                />
              ))}
            </Rows>
            {meta && <Pager meta={meta} onChange={(page) => table.ask({ page })} />}
          </>
        )}
      </TableCard>
      {edited && (
        <RowDialog
          place={table.place}
          title={row ? t('records:rows.edit', { name: isolated(row.title) }) : t('tasks.new')}
          row={row}
          ownInputs={{
            assigneeId: (input) => (
              <AssigneePicker
                {...input}
                projectId={recordId}
                name={row?.assigneeName}
                readsMembers={'details' in rights.scopes}
              />
            ),
          }}
          onClose={() => setEdited(null)}
        />
      )}
    </>
  );
}

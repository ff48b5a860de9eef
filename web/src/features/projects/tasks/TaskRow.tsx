import { Badge, SegmentedControl, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { etagOf } from '@/api/versions';
import { notifyError } from '@/components/notify';
import { Row } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';

export type Task = Schemas['Task'];

const colours = { open: 'gray', in_progress: 'blue', done: 'green' };

const fills = { open: 'gray.7', in_progress: 'blue.9', done: 'brand' };

export const taskStatuses = () => Object.keys(colours).map((value) => ({ value, label: option(value) }));

interface Props {
  task: Task;
  /** Its assignee or its project, whichever the list leaves open. */
  whose: ReactNode;
  canWrite: boolean;
  actions?: ReactNode;
}

export function TaskRow({ task, whose, canWrite, actions }: Props) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const format = useFormat();
  const lastMove = useRef<Task>(null);
  const move = useMutation({
    // Arrow keys can ask for two moves at once, which must arrive in order.
    scope: { id: task.id },
    mutationFn: async (status: string) => {
      const etag = etagOf(lastMove.current && lastMove.current.updatedAt > task.updatedAt ? lastMove.current : task);
      const path = ['projects', task.projectId, 'tasks', task.id];
      lastMove.current = (await callPath<Task>('PATCH', path, { body: { status }, etag })).data;
    },
    onError: notifyError,
    onSettled: refreshRecords,
  });
  const isDone = task.status === 'done';
  const isOverdue = !isDone && task.dueOn !== null && task.dueOn < format.today();
  const status = canWrite ? (
    <SegmentedControl
      size="xs"
      aria-label={t('tasks.statusOf', { name: task.title })}
      color={fills[task.status]}
      data={taskStatuses()}
      disabled={isReadOnly}
      value={move.isPending ? move.variables : task.status}
      onChange={move.mutate}
    />
  ) : (
    <Badge color={colours[task.status]}>{option(task.status)}</Badge>
  );
  return (
    <Row
      isWide={canWrite}
      actions={
        <>
          {status}
          {actions}
        </>
      }
    >
      <Text size="sm" fw={600} c={isDone ? 'dimmed' : undefined} style={{ overflowWrap: 'anywhere' }}>
        <bdi>{task.title}</bdi>
      </Text>
      {task.description && (
        <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          <bdi>{task.description}</bdi>
        </Text>
      )}
      <Text size="xs" c="dimmed">
        {whose}
        {task.dueOn && (
          <>
            {' · '}
            <Text
              span
              inherit
              c={isOverdue ? 'var(--mantine-color-error)' : undefined}
              fw={isOverdue ? 600 : undefined}
            >
              {t(isOverdue ? 'tasks.overdue' : 'tasks.due', { date: format.date(task.dueOn) })}
            </Text>
          </>
        )}
      </Text>
    </Row>
  );
}

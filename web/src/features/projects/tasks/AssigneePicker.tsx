import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Page, Schemas } from '@/api/types';
import { ServerSelect } from '@/components/ServerSelect';
import { label } from '@/i18n/labels';
import type { OwnInputProps } from '@/records/tables/RowDialog';
import { useAccess } from '@/session/access';

interface Props extends OwnInputProps {
  projectId: string;
  /** Of the stored assignee, who may have left the project. */
  name?: string | null;
  readsMembers: boolean;
}

const nobody: Page<Schemas['Colleague']> = { data: [], meta: { page: 1, limit: 1, total: 0, totalPages: 0 } };

/** Offers the project's members, and the caller, who may take a task without being one. */
export function AssigneePicker({ projectId, name, readsMembers, value, error, onChange }: Props) {
  const { t } = useTranslation(['projects', 'common']);
  const { memberId } = useAccess().profile.membership;

  async function find(q: string, signal: AbortSignal) {
    const { data, meta } = readsMembers
      ? (await callPath<typeof nobody>('GET', ['projects', projectId, 'members'], { query: { q }, signal })).data
      : nobody;
    const options = data.map(({ id, name }) => ({ value: id, label: name ?? t('common:hiddenName') }));
    if (memberId && !q && !data.some(({ id }) => id === memberId))
      options.unshift({ value: memberId, label: t('you') });
    return { meta, data: options };
  }
  return (
    <ServerSelect
      label={label('Assignee')}
      placeholder={t('tasks.unassigned')}
      error={error}
      name={name ?? t('common:hiddenName')}
      queryKey={['records', 'projects', projectId, 'assignees']}
      find={find}
      value={typeof value === 'string' ? value : null}
      onChange={(id) => onChange(id)}
    />
  );
}

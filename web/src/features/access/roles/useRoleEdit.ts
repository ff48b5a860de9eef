import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { ifMatch } from '@/api/versions';
import { reloadFrom, useEdit, type Watched } from '@/components/useEdit';
import type { Terms } from '../model/draft';
import type { MatrixEntity, Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';

/** All that another editor may have changed of a role, down to each scope and action. */
function useWatched(): Watched<Role>[] {
  const { t } = useTranslation('access');
  const { matrix } = useAdministration();
  const words = useWords();

  function cellsOf(entity: MatrixEntity, reach: string): Watched<Role>[] {
    const grants = (role: Role) => role.grants.filter((grant) => grant.entity === entity.key && grant.reach === reach);
    const labelled = (right: string) => `${words.entity(entity.key)} (${words.reach(entity.key, reach)}) · ${right}`;
    const levelOf = (role: Role, scope: string) =>
      (['WRITE', 'READ'] as const).find((level) => grants(role).some(({ scopes }) => scopes[scope] === level)) ??
      'NONE';
    return [
      ...entity.scopes.map(({ key }) => ({
        label: labelled(words.scope(`${entity.key}.${key}`)),
        read: (role: Role) => t(`levels.${levelOf(role, key)}`),
      })),
      ...entity.actions.map(({ key }) => ({
        label: labelled(words.right(`${entity.key}.${key}`)),
        read: (role: Role) => grants(role).some(({ actions }) => actions.includes(key)),
      })),
    ];
  }
  return [
    { label: t('editor.name'), read: ({ label }) => label },
    { label: t('editor.description'), read: ({ description }) => description },
    { label: t('editor.isDefault'), read: ({ isDefault }) => isDefault },
    { label: t('editor.inherits'), read: ({ inherits }) => inherits.map(words.role) },
    ...matrix.entities.flatMap((entity) => entity.reaches.flatMap((reach) => cellsOf(entity, reach))),
  ];
}

/** The requests that change a role. Each goes only onto the version that the user has seen. */
export function useRoleEdit(role: Role | undefined) {
  const edit = useEdit(role, reloadFrom<Role>(['admin', 'roles']), useWatched());
  const at = (etag: string, { id }: Role) => ({ params: { path: { id }, header: ifMatch(etag) } });
  return {
    ...edit,
    preview: (body: Partial<Terms>) =>
      edit.send((...seen) => unwrap(api.POST('/api/v1/admin/roles/{id}/preview', { ...at(...seen), body }))),
    save: (body: Partial<Terms>) =>
      edit.send((...seen) => unwrap(api.PATCH('/api/v1/admin/roles/{id}', { ...at(...seen), body }))),
    remove: () => edit.send((...seen) => api.DELETE('/api/v1/admin/roles/{id}', at(...seen))),
  };
}

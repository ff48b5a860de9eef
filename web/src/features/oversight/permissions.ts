import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { label } from '@/i18n/labels';

export const entityOfPermission = (permission: string) => permission.split('.')[0] ?? '';

/** Every permission of an entity, with its words. */
export function permissionsOf(entity: Schemas['MatrixEntity']) {
  const names = (part: string) => ({ entity: label(entity.label), part: label(part) });
  return [
    ...entity.scopes.flatMap((scope) =>
      (['read', 'write'] as const).map((level) => ({
        value: `${entity.key}.${scope.key}.${level}`,
        label: i18n.t(`oversight:permission.${level}`, names(scope.label)),
      })),
    ),
    ...entity.actions.map((action) => ({
      value: `${entity.key}.${action.key}`,
      label: i18n.t('oversight:permission.action', names(action.label)),
    })),
  ];
}

/** Undefined for a permission that the catalogue does not have. */
export function permissionText(matrix: Schemas['Matrix'] | undefined, permission: string): string | undefined {
  const entity = matrix?.entities.find(({ key }) => key === entityOfPermission(permission));
  return entity && permissionsOf(entity).find(({ value }) => value === permission)?.label;
}

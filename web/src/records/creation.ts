import { i18n } from '@/i18n';
import { label } from '@/i18n/labels';
import type { Access, Entity } from '@/session/access';
import { optionsOf } from './entityOptions';
import { recordPath } from './paths';

export interface Creation {
  action: string;
  title: string;
  /** The form's address in the app. */
  to: string;
  postPath: string[];
  /** Fields that the route sets itself. */
  fixed: string[];
}

/** The ways in which the caller may make a record of an entity. */
export function creationsOf(entity: Entity, access: Access): Creation[] {
  const ways = [];
  if (entity.createAction) {
    const title = i18n.t('records:new', { noun: label(entity.noun) });
    ways.push({ action: entity.createAction, title, postPath: [entity.key], fixed: [] });
  }
  for (const way of optionsOf(entity.key).creations ?? []) ways.push({ ...way, title: way.title() });
  return ways
    .filter(({ action }) => access.can(entity.key, action))
    .map((way) => ({ ...way, to: `${recordPath(entity.key)}/new/${way.action}` }));
}

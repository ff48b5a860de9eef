import { label } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import type { Target } from '../types';

export const fieldAt = (entity: Entity, path: string) =>
  entity.scopes.flatMap((scope) => scope.fields.filter(({ key }) => `${scope.key}.${key}` === path))[0];

/** Names a field by its key. One of a second record on the row, such as a guardian, says whose it is. */
export function titlesFor(entity: Entity, targets: Target[]) {
  return (path: string): string => {
    const own = fieldAt(entity, path);
    if (own) return label(own.label);
    const target = targets.find(({ key }) => key === path);
    if (target) return path.includes('.') ? `${label(target.group)}: ${label(target.label)}` : label(target.label);
    return label(targets.find(({ key }) => key.startsWith(`${path}.`))?.group ?? path);
  };
}

export type TitleOf = ReturnType<typeof titlesFor>;

import { covers, type Holding, holdingsOfGrants } from './holdings';
import type { Grant, Level, Matrix, MatrixEntity, Role } from './types';

/** A grant being edited. Its id outlasts a change of reach. */
export interface DraftGrant extends Grant {
  id: number;
}

export interface Draft {
  label: string;
  description: string;
  isDefault: boolean;
  inherits: string[];
  grants: DraftGrant[];
}

export type Terms = Pick<Role, 'label' | 'description' | 'isDefault' | 'inherits' | 'grants'>;

export const isEmptyGrant = ({ scopes, actions }: Grant) => Object.keys(scopes).length + actions.length === 0;

/** One grant for each entity and reach, in the catalogue's order, without what is empty or unknown. */
export function tidyGrants(matrix: Matrix, grants: Grant[]): Grant[] {
  const tidied = matrix.entities.flatMap((entity) =>
    entity.reaches.map((reach): Grant => {
      const held = holdingsOfGrants(grants.filter((grant) => grant.entity === entity.key && grant.reach === reach));
      const scopes: Grant['scopes'] = {};
      for (const { key } of entity.scopes) {
        const level = levelIn(held, entity.key, key, reach);
        if (level !== 'NONE') scopes[key] = level;
      }
      const actions = entity.actions
        .map(({ key }) => key)
        .filter((key) => covers(held, { permission: `${entity.key}.${key}`, reach }));
      return { entity: entity.key, reach, scopes, actions };
    }),
  );
  return tidied.filter((grant) => !isEmptyGrant(grant));
}

export function levelIn(holdings: Holding[], entity: string, scope: string, reach: string): Level {
  const has = (name: string) => covers(holdings, { permission: `${entity}.${scope}.${name}`, reach });
  return has('write') ? 'WRITE' : has('read') ? 'READ' : 'NONE';
}

/** Every entity gets a grant to fill in, with the reach that `startingReach` picks. */
export function draftOf(matrix: Matrix, terms: Terms, startingReach: (entity: MatrixEntity) => string): Draft {
  const given = tidyGrants(matrix, terms.grants);
  const blank = matrix.entities
    .filter(({ key }) => !given.some((grant) => grant.entity === key))
    .map((entity) => ({ entity: entity.key, reach: startingReach(entity), scopes: {}, actions: [] }));
  const grants = [...given, ...blank].map((grant, id) => ({ ...grant, id }));
  const { label, description, isDefault, inherits } = terms;
  return { label, description: description ?? '', isDefault, inherits, grants };
}

export function termsOf(matrix: Matrix, draft: Draft): Terms {
  return {
    label: draft.label.trim(),
    description: draft.description.trim() || null,
    isDefault: draft.isDefault,
    inherits: draft.inherits.toSorted(),
    grants: tidyGrants(matrix, draft.grants),
  };
}

/** Only what differs, so that saving leaves alone what someone else changed in the other parts. */
export function changedTerms(before: Terms, after: Terms): Partial<Terms> {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(before[key as keyof Terms]);
  return Object.fromEntries(Object.entries(after).filter(differs));
}

export function withLevel<Edited extends Grant>(grant: Edited, scope: string, level: Level): Edited {
  const { [scope]: _, ...others } = grant.scopes;
  return { ...grant, scopes: level === 'NONE' ? others : { ...others, [scope]: level } };
}

/** Raises the scopes that the permissions name, and lowers none. */
export function withScopePermissions<Edited extends Grant>(grant: Edited, permissions: string[]): Edited {
  return permissions.reduce((edited, permission) => {
    const [, scope = '', name] = permission.split('.');
    return withLevel(edited, scope, name === 'write' ? 'WRITE' : (edited.scopes[scope] ?? 'READ'));
  }, grant);
}

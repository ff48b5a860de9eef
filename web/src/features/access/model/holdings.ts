import type { Grant, Level, Matrix, MatrixEntity, MemberSummary, Override, Role, TieKind } from './types';

/** One permission within one reach. */
export interface Holding {
  permission: string;
  reach: string;
}

export const unique = <Item>(items: Item[]) => [...new Set(items)];

export const entityKeyOf = (permission: string) => permission.split('.')[0] ?? '';

export function entityOf(matrix: Matrix, permission: string): MatrixEntity | undefined {
  const key = entityKeyOf(permission);
  return matrix.entities.find((entity) => entity.key === key);
}

export function permissionsOf({ key, scopes, actions }: MatrixEntity): string[] {
  return [
    ...scopes.flatMap((scope) => [`${key}.${scope.key}.read`, `${key}.${scope.key}.write`]),
    ...actions.map((action) => `${key}.${action.key}`),
  ];
}

export function holdingsOfLevel(entity: string, scope: string, level: Level, reach: string): Holding[] {
  const names = { NONE: [], READ: ['read'], WRITE: ['read', 'write'] }[level];
  return names.map((name) => ({ permission: `${entity}.${scope}.${name}`, reach }));
}

export function holdingsOfGrants(grants: Grant[]): Holding[] {
  return grants.flatMap(({ entity, reach, scopes, actions }) => [
    ...Object.entries(scopes).flatMap(([scope, level]) => holdingsOfLevel(entity, scope, level, reach)),
    ...actions.map((action) => ({ permission: `${entity}.${action}`, reach })),
  ]);
}

/** The named roles and all that they inherit, each once. */
export function lineage(roles: Role[], keys: string[]): Role[] {
  const found = new Set(keys);
  for (const key of found) {
    for (const parent of roles.find((role) => role.key === key)?.inherits ?? []) found.add(parent);
  }
  return roles.filter((role) => found.has(role.key));
}

/** The key, and the keys of all roles that inherit it. */
export function heirs(roles: Role[], key: string): string[] {
  const found = new Set([key]);
  for (const parent of found) {
    for (const role of roles) if (role.inherits.includes(parent)) found.add(role.key);
  }
  return [...found];
}

export function holdingsOfRoles(roles: Role[], keys: string[]): Holding[] {
  return holdingsOfGrants(lineage(roles, keys).flatMap((role) => role.grants));
}

export const hasEnded = (until: string | null) => until !== null && Date.parse(until) <= Date.now();

export const isEmployee = (profile: Role['profile']) => profile === 'staff' || profile === 'teacher';

/** What canBypassDataScope makes of holdings. */
export function bypassed(holdings: Holding[]): Holding[] {
  return holdings.map((holding) => (holding.reach === 'own' ? holding : { ...holding, reach: 'all' }));
}

/** All that a member holds now or will, revokes aside. */
export function holdingsOfMember(roles: Role[], member: Pick<MemberSummary, 'roles' | 'overrides'>): Holding[] {
  const keys = member.roles.filter(({ status }) => status !== 'ended').map(({ key }) => key);
  const granted = member.overrides.flatMap(({ permission, reach, validUntil }) =>
    reach === null || hasEnded(validUntil) ? [] : [{ permission, reach }],
  );
  return [...holdingsOfRoles(roles, keys), ...granted];
}

/** What a tie to a record of the entity makes effective: all that is held in the reach that starts from it. */
export function wokenBy(kind: TieKind, entity: string, held: Holding[]): Holding[] {
  const reach = kind === 'assignments' ? 'assigned' : 'own';
  return held.filter((holding) => holding.reach === reach && entityKeyOf(holding.permission) === entity);
}

/** Whether the permission is held in the same reach, or on all records. */
export function covers(holdings: Holding[], { permission, reach }: Holding): boolean {
  return holdings.some((held) => held.permission === permission && (held.reach === reach || held.reach === 'all'));
}

export const beyond = (after: Holding[], before: Holding[]) => after.filter((holding) => !covers(before, holding));

/** The entities in which an own record is needed, for the holdings whose reach starts from one. */
export function ownRecordsFor(matrix: Matrix, holdings: Holding[]): string[] {
  return unique(holdings.flatMap(({ permission, reach }) => entityOf(matrix, permission)?.reachLinks[reach] ?? []));
}

/** The member's overrides, with those that cover a whole entity on the same terms as one, named `<entity>.*`. */
export function groupedOverrides(matrix: Matrix, overrides: Override[]): Override[] {
  return unique(overrides.map(({ permission }) => entityKeyOf(permission))).flatMap((key) => {
    const entity = entityOf(matrix, key);
    const onEntity = overrides.filter(({ permission }) => entityKeyOf(permission) === key);
    const terms = unique(onEntity.map(({ effect, reach, validUntil }) => [effect, reach, validUntil].join()));
    const [first] = onEntity;
    const isWhole = entity && terms.length === 1 && onEntity.length === permissionsOf(entity).length;
    return isWhole && first ? [{ ...first, permission: `${key}.*` }] : onEntity;
  });
}

/** What an override's name stands for. */
export function permissionsNamed(matrix: Matrix, name: string): string[] {
  const entity = entityOf(matrix, name);
  return entity && name.endsWith('.*') ? permissionsOf(entity) : [name];
}

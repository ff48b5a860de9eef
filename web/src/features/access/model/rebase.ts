// Carries what someone has edited over to a version that another editor saved meanwhile.
import { type Draft, type DraftGrant, isEmptyGrant } from './draft';
import { unique } from './holdings';
import type { Grant, Policy } from './types';

const either = <Value>(start: Value, mine: Value, theirs: Value) => (mine === start ? theirs : mine);

/** Their list, without what I removed and with what I added. */
export function rebasedSet(start: string[], mine: string[], theirs: string[]): string[] {
  return unique([...theirs, ...mine]).filter((item) =>
    either(start.includes(item), mine.includes(item), theirs.includes(item)),
  );
}

export function rebasedPolicy(start: Policy, mine: Policy, theirs: Policy): Policy {
  return {
    canManageUsers: either(start.canManageUsers, mine.canManageUsers, theirs.canManageUsers),
    grantableModules: rebasedSet(start.grantableModules, mine.grantableModules, theirs.grantableModules),
    grantablePermissions: rebasedSet(
      start.grantablePermissions,
      mine.grantablePermissions,
      theirs.grantablePermissions,
    ),
  };
}

type Rights = Pick<Grant, 'scopes' | 'actions'>;

const noRights: Rights = { scopes: {}, actions: [] };

function rebasedRights(start: Rights, mine: Rights, theirs: Rights): Rights {
  const scopes = Object.keys({ ...theirs.scopes, ...mine.scopes }).flatMap((key) => {
    const level = either(start.scopes[key], mine.scopes[key], theirs.scopes[key]);
    return level ? [[key, level] as const] : [];
  });
  return { scopes: Object.fromEntries(scopes), actions: rebasedSet(start.actions, mine.actions, theirs.actions) };
}

const isAt = (place: Grant) => (grant: Grant) => grant.entity === place.entity && grant.reach === place.reach;

export interface Edits {
  start: Draft;
  draft: Draft;
}

/** A grant is followed by its id, so what they took from it stays away even if I changed its reach. */
export function rebasedEdits({ start, draft }: Edits, theirs: Draft): Edits {
  const started = start.grants.filter((grant) => !isEmptyGrant(grant));
  let nextId = Math.max(...[...start.grants, ...draft.grants].map(({ id }) => id)) + 1;
  const isNew = ({ id }: DraftGrant) => !started.some((grant) => grant.id === id);
  const stored = theirs.grants
    .filter((grant) => !isEmptyGrant(grant))
    .map((grant) => {
      const counterpart = started.find(isAt(grant)) ?? draft.grants.filter(isNew).find(isAt(grant));
      return { ...grant, id: counterpart?.id ?? nextId++ };
    });
  const rightsIn = (grants: DraftGrant[], id: number) => grants.find((grant) => grant.id === id) ?? noRights;
  const carried = draft.grants.map((grant) => ({
    ...grant,
    ...rebasedRights(rightsIn(started, grant.id), grant, rightsIn(stored, grant.id)),
  }));
  const added = stored.filter((grant) => isNew(grant) && !carried.some(({ id }) => id === grant.id));
  const isSpare = (grant: Grant) => isEmptyGrant(grant) && added.some(({ entity }) => entity === grant.entity);
  return {
    start: { ...theirs, grants: stored },
    draft: {
      label: either(start.label, draft.label, theirs.label),
      description: either(start.description, draft.description, theirs.description),
      isDefault: either(start.isDefault, draft.isDefault, theirs.isDefault),
      inherits: rebasedSet(start.inherits, draft.inherits, theirs.inherits),
      grants: [...carried.filter((grant) => !isSpare(grant)), ...added],
    },
  };
}

// Foresees the server's delegation check, so that a control can say why it is off. Where the
// answer depends on what the client cannot know, it allows, and the server judges.
import {
  beyond,
  bypassed,
  entityKeyOf,
  entityOf,
  type Holding,
  heirs,
  holdingsOfMember,
  holdingsOfRoles,
  isEmployee,
  permissionsNamed,
  unique,
  wokenBy,
} from './holdings';
import { isDormant, withNeeded } from './modules';
import {
  type Matrix,
  type MemberSummary,
  type Policy,
  type Role,
  type TenantRole,
  type TieKind,
  tenantRoles,
} from './types';

export interface Actor {
  tenantRole: TenantRole;
  policy: Policy;
  isReadOnly: boolean;
}

export type Refusal =
  | { kind: 'readOnly' | 'rank' | 'rankGiven' | 'ownerOnly' | 'adminOnly' | 'heldByPeer' | 'unseenRecords' }
  | { kind: 'permissions' | 'wakes' | 'modules' | 'notEntitled'; lacking: string[] };

type Holder = Pick<MemberSummary, 'tenantRole' | 'roles' | 'overrides' | 'modules' | 'canBypassDataScope'>;

/** Whether a permission, or an entry of another policy, lies within the entries. */
export function allows(entries: string[], entry: string): boolean {
  const wider = ['*', entry, `${entityKeyOf(entry)}.*`, entry.replace(/\.read$/, '.write')];
  return entries.some((allowed) => wider.includes(allowed));
}

/** Each method answers with the reason against a change, or with nothing. */
export class Delegation {
  constructor(
    private readonly actor: Actor,
    private readonly matrix: Matrix,
    private readonly roles: Role[],
  ) {}

  get isOwner() {
    return this.actor.tenantRole === 'TENANT_SUPERADMIN';
  }

  private outranks(other: TenantRole) {
    return this.isOwner || tenantRoles.indexOf(other) < tenantRoles.indexOf(this.actor.tenantRole);
  }

  change(): Refusal | undefined {
    return this.actor.isReadOnly ? { kind: 'readOnly' } : undefined;
  }

  /** Any change to a member or an invite. */
  manage({ tenantRole }: { tenantRole: TenantRole }): Refusal | undefined {
    return this.change() ?? (this.outranks(tenantRole) ? undefined : { kind: 'rank' });
  }

  giveRank(tenantRole: TenantRole): Refusal | undefined {
    return this.outranks(tenantRole) ? undefined : { kind: 'rankGiven' };
  }

  actAsOwner(): Refusal | undefined {
    return this.change() ?? (this.isOwner ? undefined : { kind: 'ownerOnly' });
  }

  /** Without a key: making a new role. */
  editRole(key?: string, members: Holder[] = []): Refusal | undefined {
    if (this.actor.isReadOnly) return this.change();
    if (!this.outranks('MANAGER')) return { kind: 'adminOnly' };
    const keys = key === undefined ? [] : heirs(this.roles, key);
    const holds = ({ roles }: Holder) => roles.some((role) => role.status !== 'ended' && keys.includes(role.key));
    return members.some((member) => holds(member) && !this.outranks(member.tenantRole))
      ? { kind: 'heldByPeer' }
      : undefined;
  }

  handOn(entries: string[]): Refusal | undefined {
    const lacking = unique(entries).filter((entry) => !allows(this.actor.policy.grantablePermissions, entry));
    return this.isOwner || lacking.length === 0 ? undefined : { kind: 'permissions', lacking };
  }

  /** What was held before is not given again. */
  give(holdings: Holding[], before: Holding[] = []): Refusal | undefined {
    if (this.isOwner) return undefined;
    return this.handOn(
      beyond(holdings, before).flatMap(({ permission, reach }) => {
        const hasNarrowerReach = (entityOf(this.matrix, permission)?.reaches.length ?? 0) > 1;
        return reach === 'all' && hasNarrowerReach
          ? [permission, `${entityKeyOf(permission)}.all_records`]
          : [permission];
      }),
    );
  }

  giveRole(role: Role, to?: Pick<Holder, 'canBypassDataScope'>): Refusal | undefined {
    const holdings = holdingsOfRoles(this.roles, [role.key]);
    return this.give(to?.canBypassDataScope && isEmployee(role.profile) ? bypassed(holdings) : holdings);
  }

  giveModules(keys: string[], held: string[] = []): Refusal | undefined {
    const added = withNeeded(this.matrix, keys).filter((key) => !held.includes(key));
    const dormant = added.filter((key) => isDormant(this.matrix, key));
    if (dormant.length > 0) return { kind: 'notEntitled', lacking: dormant };
    const lacking = added.filter((key) => !this.actor.policy.grantableModules.includes(key));
    return this.isOwner || lacking.length === 0 ? undefined : { kind: 'modules', lacking };
  }

  /** A module counts as giving the grants that it wakes. Overrides and actions are left to the server. */
  giveModulesTo(member: Holder, keys: string[]): Refusal | undefined {
    const added = withNeeded(this.matrix, keys).filter((key) => !member.modules.includes(key));
    const overridden = member.overrides.map(({ permission }) => entityKeyOf(permission));
    const woken = holdingsOfMember(this.roles, member).filter(({ permission }) => {
      const entity = entityOf(this.matrix, permission);
      const isLevel = /\.(read|write)$/.test(permission);
      return entity && isLevel && added.includes(entity.module) && !overridden.includes(entity.key);
    });
    const refusal = this.give(woken);
    const wakes: Refusal | undefined = refusal && 'lacking' in refusal ? { ...refusal, kind: 'wakes' } : undefined;
    return this.giveModules(added, member.modules) ?? wakes;
  }

  /** Ending a revoke gives the permission back, with the write that a revoked read took along. */
  unrevoke(member: Holder, name: string): Refusal | undefined {
    const permissions = permissionsNamed(this.matrix, name);
    const restored = permissions.flatMap((permission) => [permission, permission.replace(/\.read$/, '.write')]);
    const held = holdingsOfMember(this.roles, member).filter((holding) => restored.includes(holding.permission));
    return this.handOn(permissions) ?? this.give(held);
  }

  tie(kind: TieKind, entity: string, held: Holding[]): Refusal | undefined {
    return this.give(wokenBy(kind, entity, held));
  }

  /** Reactivating gives back all that the member holds. */
  reactivate(member: Holder): Refusal | undefined {
    const dormant = member.modules.filter((key) => isDormant(this.matrix, key));
    return (
      this.manage(member) ??
      this.giveModules(member.modules, this.isOwner ? dormant : []) ??
      this.give(holdingsOfMember(this.roles, member))
    );
  }
}

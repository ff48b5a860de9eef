import { createContext, use } from 'react';
import { withCustomFields } from '@/api/customFields';
import type { Schemas } from '@/api/types';

export type AccessProfile = Schemas['AccessProfile'];
export type Entity = Schemas['EntityForm'];

/** What the caller may do in the open tenant, on at least some records. */
export interface Access {
  profile: AccessProfile;
  /** Every entity with record screens, whether or not the caller may read it, with the tenant's custom fields. */
  catalog: Entity[];
  /** The administration routes are open. */
  isManager: boolean;
  /** What else the caller may administer. */
  administration: AccessProfile['administration'];
  /** Viewing as someone else: show their controls, but disable those that change something. */
  isReadOnly: boolean;
  /** Working as a teacher or staff, and not under a personal profile such as a parent's. */
  isEmployee: boolean;
  /** The entities that the caller may import. */
  importable: string[];
  entity(key: string): Entity | undefined;
  /** Without a scope: any scope of the entity. */
  canRead(entity: string, scope?: string): boolean;
  canWrite(entity: string, scope?: string): boolean;
  can(entity: string, action: string): boolean;
  /** The caller may write a field or link that names a record of this entity. */
  canReferTo(entity: string): boolean;
}

const contractMajor = '1';

export const isKnownContract = (version: string) => version.split('.')[0] === contractMajor;

export function accessOf(profile: AccessProfile, builtIn: Entity[]): Access {
  const catalog = builtIn.map((entity) =>
    withCustomFields(entity, profile.entities[entity.key]?.customFieldDefinitions),
  );
  const levels = (entity: string, scope?: string) => {
    const scopes = profile.entities[entity]?.scopes ?? {};
    return scope ? [scopes[scope]] : Object.values(scopes);
  };
  const canWrite = (entity: string, scope?: string) => levels(entity, scope).includes('WRITE');
  return {
    profile,
    catalog,
    isManager: profile.membership.canManageUsers,
    administration: profile.administration,
    isReadOnly: profile.membership.isViewAs,
    isEmployee: ['teacher', 'staff'].includes(profile.membership.activeProfile),
    importable: profile.importable,
    entity: (key) => catalog.find((entity) => entity.key === key),
    canRead: (entity, scope) => levels(entity, scope).some(Boolean),
    canWrite,
    canReferTo: (target) =>
      catalog.some(
        ({ key, scopes, links }) =>
          scopes.some((scope) => canWrite(key, scope.key) && scope.fields.some((field) => field.entity === target)) ||
          links.some((link) => link.owner === key && link.to === target && canWrite(key, link.scope)),
      ),
    can: (entity, action) => profile.entities[entity]?.actions?.[action] === true,
  };
}

export const AccessContext = createContext<Access | null>(null);

/** Null where no tenant is open, as in the platform console. */
export const useOptionalAccess = () => use(AccessContext);

export function useAccess(): Access {
  const access = use(AccessContext);
  if (!access) throw new Error('useAccess needs an open tenant');
  return access;
}

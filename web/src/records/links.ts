import type { Rights } from '@/api/records';
import type { Schemas } from '@/api/types';
import type { Access } from '@/session/access';

/** A kind of link, as seen from one record. */
export interface LinkEnd {
  link: Schemas['LinkForm'];
  entity: string;
  id: string;
}

export function linkPath({ link, entity, id }: LinkEnd, otherId: string): string[] {
  return link.writtenAt === entity ? [entity, id, link.to, otherId] : [link.to, otherId, entity, id];
}

/** On the link's owner, the rights on this record decide. From the other end only the server can tell for each row. */
export function linkRights({ link, entity }: LinkEnd, rights: Rights, access: Access) {
  if (link.owner === entity) {
    const canName =
      access.canRead(link.to) || (access.entity(link.to)?.hasNames === true && access.canReferTo(link.to));
    return {
      canSee: canName && link.scope in rights.scopes,
      canChange: link.action ? rights.actions[link.action] === true : rights.scopes[link.scope] === 'WRITE',
    };
  }
  return {
    canSee: access.canRead(link.owner, link.scope),
    canChange: link.action ? access.can(link.owner, link.action) : access.canWrite(link.owner, link.scope),
  };
}

import type { Access } from '@/session/access';

/** The scope for fields that belong to no other. Only an entity that has it takes custom fields. */
export const othersScope = 'others';

export const customisable = (access: Access) =>
  access.catalog.filter(({ key, scopes }) => scopes.some((scope) => scope.key === othersScope) && access.canWrite(key));

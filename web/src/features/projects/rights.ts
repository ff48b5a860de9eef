import type { Rights } from '@/api/records';

/** All that a report shows. */
export const reportScopes = ['details', 'budget', 'expenses', 'tasks'];

export const writes = (rights: Rights, scope: string) => rights.scopes[scope] === 'WRITE';

export const changesNothing = ({ scopes, actions }: Rights) =>
  !Object.values(scopes).includes('WRITE') && !['approve', 'assign', 'hide', 'delete'].some((key) => actions[key]);

/** What someone else added is for those who run the project to change. */
export const mayChange = (rights: Rights, scope: string, isAuthor: boolean) =>
  writes(rights, scope) && (isAuthor || writes(rights, 'details'));

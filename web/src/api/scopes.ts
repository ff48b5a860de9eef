// The server audits each answer that holds a sensitive group, so the app asks only for what it shows.
import { accessProfileKey, queryClient } from './queryClient';
import type { Schemas } from './types';

export const sensitiveScope = 'sensitive';

/** Asks for the groups that hold some fields. */
export function scopesOf(entity: Schemas['EntityForm'], fields: { path: string }[]) {
  const holding = entity.scopes.filter(({ key }) => fields.some(({ path }) => path.startsWith(`${key}.`)));
  // An empty list would ask for all.
  return { scopes: (holding.length > 0 ? holding : entity.scopes.slice(0, 1)).map(({ key }) => key).join() };
}

/** Asks for every group but the sensitive one. Empty for a caller who would not be sent that anyway. */
export function everydayScopes(entity: string): { scopes?: string } {
  const readable = Object.keys(
    queryClient.getQueryData<Schemas['AccessProfile']>(accessProfileKey)?.entities[entity]?.scopes ?? {},
  );
  if (!readable.includes(sensitiveScope)) return {};
  return { scopes: readable.filter((scope) => scope !== sensitiveScope).join() || 'others' };
}

/** What a request for records asks for unless it names its own scopes. Other routes take none. */
export function usualScopes(method: string, [entity = '', id, ...more]: string[]) {
  const isForRecords = more.length === 0 && (id === undefined || /^[0-9a-f-]{36}$/.test(id));
  return isForRecords && method !== 'DELETE' ? everydayScopes(entity) : {};
}

/** For a screen that shows the sensitive group beside the others. */
export const everyScope = '';

import { useQuery } from '@tanstack/react-query';
import { type Entity, useAccess } from '@/session/access';
import { callPath } from './client';
import { flattened } from './customFields';
import { statusOf } from './errors';
import type { Page, Schemas } from './types';

export type Values = Record<string, unknown>;

/** A record of any entity. Its other keys are the scopes that the caller may read. */
export interface AnyRecord extends Values {
  id: string;
  createdAt: string;
  updatedAt: string;
}

/** A scope's values by the keys of its fields, custom ones included. */
export const groupOf = (record: AnyRecord, scope: string) =>
  record[scope] ? flattened(record[scope] as Values) : undefined;

/** The address in the app of an entity's list, or of one record. */
export const recordPath = (entity: string, id?: string) => `/records/${entity}${id ? `/${id}` : ''}`;

/** Empty where the caller may not read the name. */
export function nameOf(entity: Entity, record: AnyRecord): string {
  return entity.scopes
    .flatMap((scope) =>
      scope.fields.filter((field) => field.isName).map(({ key }) => groupOf(record, scope.key)?.[key]),
    )
    .filter(Boolean)
    .join(' ');
}

async function listNames(entity: Entity, query: Record<string, string | number>, signal: AbortSignal) {
  if (entity.hasNames) {
    return (await callPath<Page<Schemas['Named']>>('GET', [entity.key, 'names'], { query, signal })).data;
  }
  const { data, meta } = (await callPath<Page<AnyRecord>>('GET', [entity.key], { query, signal })).data;
  return { meta, data: data.map((record) => ({ id: record.id, name: nameOf(entity, record) })) };
}

export const findNames = (entity: Entity, q: string, signal: AbortSignal) =>
  listNames(entity, { q, limit: 30 }, signal);

/** Undefined while loading; null if the record is gone or its name is not for the caller. */
export function useRecordName(entityKey: string, id: string | null): string | null | undefined {
  const access = useAccess();
  const entity = access.entity(entityKey);
  // Refusals are audited, so do not ask for what will be refused.
  const mayAsk =
    entity !== undefined && (access.canRead(entityKey) || (entity.hasNames && access.canReferTo(entityKey)));
  const name = useQuery({
    queryKey: ['records', entityKey, 'name', id],
    enabled: id !== null && mayAsk,
    staleTime: 60_000,
    queryFn: async ({ signal }) => {
      if (!entity || !id) return null;
      const { data } = await listNames(entity, { [entity.hasNames ? 'id' : 'filter[id]']: id }, signal);
      return data[0]?.name || null;
    },
  });
  return !mayAsk || statusOf(name.error) !== undefined ? null : name.data;
}

import { useQuery } from '@tanstack/react-query';
import { batched } from '@/api/batched';
import { callPath } from '@/api/client';
import { statusOf } from '@/api/errors';
import { type AnyRecord, valueAt } from '@/api/records';
import { scopesOf } from '@/api/scopes';
import type { Page, Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { type Access, type Entity, useAccess } from '@/session/access';
import { optionsOf } from './entityOptions';
import { placedFields } from './fields';
import { hintFields, hintOf } from './hints';
import { nameOf, namingFieldsOf } from './names';

async function listNames(
  entity: Entity,
  query: Record<string, string | number>,
  signal?: AbortSignal,
  more: { path: string }[] = [],
) {
  if (entity.hasNames) {
    return (await callPath<Page<Schemas['Named']>>('GET', [entity.key, 'names'], { query, signal })).data;
  }
  const options = { query: { ...query, ...scopesOf(entity, [...namingFieldsOf(entity), ...more]) }, signal };
  const { data, meta } = (await callPath<Page<AnyRecord>>('GET', [entity.key], options)).data;
  return { meta, data: data.map((record) => ({ id: record.id, name: nameOf(entity, record), hint: hintOf(record) })) };
}

/** The readable entity that these records belong to, and the path of the field that says so. */
function ownerOf(entity: Entity, access: Access) {
  const fields = placedFields(entity);
  return access.catalog.flatMap((owner) => {
    const { ownerField } = optionsOf(owner.key);
    const field = fields.find(({ key }) => key === ownerField);
    return field && access.canRead(owner.key) ? [{ entity: owner, path: field.path }] : [];
  })[0];
}

/** For a picker. A record that belongs to another has that one's name as its hint. */
export async function findNames(
  entity: Entity,
  q: string,
  signal: AbortSignal,
  access?: Access,
): Promise<Page<Schemas['Named']>> {
  const query = { q, limit: 30 };
  const owner = access && ownerOf(entity, access);
  if (!owner) return listNames(entity, query, signal, hintFields);
  const scopes = scopesOf(entity, [...namingFieldsOf(entity), owner]);
  const options = { query: { ...query, ...scopes }, signal };
  const { data, meta } = (await callPath<Page<AnyRecord>>('GET', [entity.key], options)).data;
  const named = data.map(async (record) => {
    const ownerId = valueAt(record, owner.path);
    const hint = typeof ownerId === 'string' ? (await fetchName(owner.entity, ownerId))?.name : undefined;
    return { id: record.id, name: nameOf(entity, record), hint };
  });
  return { meta, data: await Promise.all(named) };
}

const fetchName = batched(async (entity: Entity, ids: string[]) => {
  if (!entity.hasNames) return (await listNames(entity, { 'filter[id][in]': ids.join(), limit: ids.length })).data;
  // The names route takes one id or none, and its lists are short.
  const all = ids.length > 1 ? await listNames(entity, { limit: 200 }) : undefined;
  if (all && all.meta.totalPages <= 1) return all.data;
  const rest = ids.filter((id) => !all?.data.some((named) => named.id === id));
  const pages = await Promise.all(rest.map((id) => listNames(entity, { id })));
  return [all, ...pages].flatMap((page) => page?.data ?? []);
});

/** Undefined while loading; null if the record is gone or its name is not for the caller. */
export function useRecordName(entityKey: string, id: string | null): string | null | undefined {
  const access = useAccess();
  const entity = access.entity(entityKey);
  // Refusals are audited, so do not ask for what will be refused.
  const mayAsk =
    entity !== undefined && (access.canRead(entityKey) || (entity.hasNames && access.canReferTo(entityKey)));
  const name = useQuery({
    queryKey: ['records', entityKey, 'name', id, i18n.language],
    enabled: id !== null && mayAsk,
    staleTime: 60_000,
    queryFn: async () => (entity && id && (await fetchName(entity, id))?.name) || null,
  });
  return !mayAsk || statusOf(name.error) !== undefined ? null : name.data;
}

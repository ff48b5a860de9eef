import { useQuery } from '@tanstack/react-query';
import { batched } from '@/api/batched';
import { callPath } from '@/api/client';
import { statusOf } from '@/api/errors';
import { type AnyRecord, groupOf } from '@/api/records';
import { scopesOf } from '@/api/scopes';
import type { Page, Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { type Access, type Entity, useAccess } from '@/session/access';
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

/** For a picker. An amount and a date do not say whose pledge it is, so its donor is given as a hint. */
export async function findNames(
  entity: Entity,
  q: string,
  signal: AbortSignal,
  access?: Access,
): Promise<Page<Schemas['Named']>> {
  const query = { q, limit: 30 };
  const donors = access?.canRead('donors') && access.entity('donors');
  const scope = entity.scopes.find(({ fields }) => fields.some(({ key }) => key === 'donorId'));
  if (!donors || !scope) return listNames(entity, query, signal, hintFields);
  const scopes = scopesOf(entity, [...namingFieldsOf(entity), { path: `${scope.key}.donorId` }]);
  const options = { query: { ...query, ...scopes }, signal };
  const { data, meta } = (await callPath<Page<AnyRecord>>('GET', [entity.key], options)).data;
  const named = data.map(async (record) => {
    const donorId = groupOf(record, scope.key)?.donorId;
    const donor = typeof donorId === 'string' ? await fetchName(donors, donorId) : undefined;
    return { id: record.id, name: nameOf(entity, record), hint: donor?.name };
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

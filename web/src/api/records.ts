import { useQuery } from '@tanstack/react-query';
import { i18n } from '@/i18n';
import { formatsIn } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { type Access, type Entity, useAccess } from '@/session/access';
import { batched } from './batched';
import { callPath } from './client';
import { flattened } from './customFields';
import { statusOf } from './errors';
import { hintFields, hintOf } from './hints';
import { scopesOf } from './scopes';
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

/** The address of the form for a new record. `values` fills fields in, by their paths: `details.donorId`. */
export const newRecordPath = (entity: string, values: Record<string, string> = {}) =>
  `${recordPath(entity)}/new/create?${new URLSearchParams(values)}`;

/** The value at `scope.field`. */
export function valueAt(record: AnyRecord, path: string): unknown {
  const [scope = '', ...key] = path.split('.');
  return groupOf(record, scope)?.[key.join('.')];
}

/** The currency of a record's amount, which may stand in another scope. */
export const currencyIn = (record: AnyRecord, field: { currencyField: string | null }) =>
  ((field.currencyField && valueAt(record, field.currencyField)) || undefined) as string | undefined;

const fieldsOf = (entity: Entity) =>
  entity.scopes.flatMap((scope) => scope.fields.map((field) => ({ ...field, path: `${scope.key}.${field.key}` })));

/** What stands in for a name where an entity has none: its first amount, or else its kind, and its first date. */
export function titleFieldsOf(entity: Entity) {
  const fields = fieldsOf(entity);
  if (fields.some((field) => field.isName)) return [];
  const first = (type: string) => fields.find((field) => field.isColumn && field.type === type);
  return [first('money') ?? first('text'), first('date')].filter((field) => field !== undefined);
}

/** The fields that `nameOf` reads. */
export const namingFieldsOf = (entity: Entity) => [
  ...fieldsOf(entity).filter((field) => field.isName),
  ...titleFieldsOf(entity),
];

function titleOf(entity: Entity, record: AnyRecord): string {
  const format = formatsIn(i18n.language);
  const parts = titleFieldsOf(entity).flatMap((field) => {
    const value = valueAt(record, field.path);
    if (typeof value !== 'string') return [];
    const currency = currencyIn(record, field);
    if (currency) return format.money(value, currency);
    if (field.type === 'date') return format.date(value);
    return field.options.includes(value) ? option(value) : value;
  });
  return parts.join(' · ');
}

/** As the server does it: an organisation goes by its own name, and not by its contact person's. */
function donorName({ kind, firstName, lastName, organizationName }: Values = {}): string {
  const person = lastName && [firstName, lastName].filter(Boolean).join(' ');
  return String((kind === 'organization' && organizationName) || person || organizationName || '');
}

/** Empty where the caller may not read the name. */
export function nameOf(entity: Entity, record: AnyRecord): string {
  if (entity.key === 'donors') return donorName(groupOf(record, 'profile'));
  const parts = entity.scopes.flatMap((scope) =>
    scope.fields.filter((field) => field.isName).map(({ key }) => groupOf(record, scope.key)?.[key]),
  );
  return parts.length > 0 ? parts.filter(Boolean).join(' ') : titleOf(entity, record);
}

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

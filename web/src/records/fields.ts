import { bareKey, isCustom } from '@/api/customFields';
import type { Field, PlacedField } from '@/api/records';
import { type AnyRecord, groupOf, type Values } from '@/api/records';
import { features } from '@/registry/features';
import type { Access, Entity } from '@/session/access';
import { titleFieldsOf } from './names';

export function placedFields(entity: Entity): PlacedField[] {
  return entity.scopes.flatMap((scope) =>
    scope.fields.map((field) => ({ ...field, scope, path: `${scope.key}.${field.key}` })),
  );
}

export const readableFields = (entity: Entity, access: Access) =>
  placedFields(entity).filter(({ scope }) => access.canRead(entity.key, scope.key));

/** The columns of a list, after the name. */
export function columnsOf(entity: Entity, access: Access) {
  const inTitle = titleFieldsOf(entity).map(({ path }) => path);
  return readableFields(entity, access).filter(
    (field) => field.isColumn && !field.isName && !inTitle.includes(field.path),
  );
}

/** The empty fields that a complete profile has, among those that the caller reads. */
export const missingIn = (entity: Entity, record: AnyRecord) =>
  placedFields(entity).filter((field) => isMissing(field, groupOf(record, field.scope.key)));

export const isMissing = (field: Field, group?: Values) =>
  ((group?.missingFields ?? []) as string[]).includes(bareKey(field));

/** A photo has a route and a place of its own. */
export const isInForms = (field: Field) => !field.isReadOnly && field.type !== 'photo';
export const isWide = (field: Field) => field.type === 'longText' || field.type === 'list';
export const isNumeric = (field: Field) => field.type === 'integer' || field.type === 'number';
export const isEmpty = (value: unknown) =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);
export const isSame = (a: unknown, b: unknown) => (isEmpty(a) && isEmpty(b)) || JSON.stringify(a) === JSON.stringify(b);

/** A flag that can be unanswered, which a checkbox cannot show. */
export const isQuestion = (field: Field) =>
  field.type === 'boolean' &&
  (isCustom(field) || features.some(({ questionFields }) => questionFields?.includes(field.key)));

function fromTexts(fields: Field[], textOf: (field: Field) => string | null | undefined): Values {
  const entries = fields.flatMap((field) => {
    const text = isInForms(field) && field.type !== 'list' && textOf(field);
    if (!text) return [];
    const isNumber = isNumeric(field) && Number.isFinite(Number(text));
    return [[field.key, field.type === 'boolean' ? text === 'true' : isNumber ? Number(text) : text]];
  });
  return Object.fromEntries(entries);
}

export const defaultsOf = (fields: Field[], currency?: string | null) =>
  fromTexts(fields, (field) => field.default ?? (field.type === 'currency' ? currency : null));

/** The values that an address fills in, as `?details.donorId=…`. */
export const givenIn = (parameters: URLSearchParams, prefix: string, fields: Field[]) =>
  fromTexts(fields, (field) => parameters.get(prefix + field.key));

function toJson(field: Field, typed: unknown): unknown {
  if (field.type === 'list') return ((typed ?? []) as Values[]).map((item) => filledValues(field.items ?? [], item));
  const value = typeof typed === 'string' ? typed.trim() : typed;
  if (isEmpty(value)) return null;
  // What is no number goes as it is, for the server to refuse; NaN would be sent as null and clear the field.
  return isNumeric(field) && /^-?\d+(\.\d+)?$/.test(String(value)) ? Number(value) : value;
}

/** What a merge patch needs to turn `before` into what was typed. */
export function changedValues(fields: Field[], before: Values, typed: Values): Values {
  const touched = fields.filter((field) => !field.isReadOnly && field.key in typed);
  return Object.fromEntries(
    touched
      .filter((field) => !isSame(toJson(field, typed[field.key]), toJson(field, before[field.key])))
      .map((field) => [field.key, toJson(field, typed[field.key])]),
  );
}

/** What was typed, without the empty fields. */
export function filledValues(fields: Field[], typed: Values): Values {
  return changedValues(fields, {}, typed);
}

/** The names under which the server reports errors on these inputs. */
export function errorPaths(prefix: string, fields: Field[], values: Values): string[] {
  return fields.flatMap((field) => {
    const items = field.type === 'list' ? ((values[field.key] ?? []) as Values[]) : [];
    const path = prefix + field.key;
    return [path, ...items.flatMap((item, index) => errorPaths(`${path}[${index}].`, field.items ?? [], item))];
  });
}

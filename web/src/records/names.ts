import { type AnyRecord, currencyIn, groupOf, valueAt } from '@/api/records';
import { i18n } from '@/i18n';
import { formatsIn } from '@/i18n/format';
import { option } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import { optionsOf } from './entityOptions';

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

/** Empty where the caller may not read the name. */
export function nameOf(entity: Entity, record: AnyRecord): string {
  const ownName = optionsOf(entity.key).nameOf;
  if (ownName) return ownName(record);
  const parts = entity.scopes.flatMap((scope) =>
    scope.fields.filter((field) => field.isName).map(({ key }) => groupOf(record, scope.key)?.[key]),
  );
  return parts.length > 0 ? parts.filter(Boolean).join(' ') : titleOf(entity, record);
}

// A custom field is drawn like any other. Its key is `customFields.<key>`, which is also how the
// server names it in errors, filters and history.
import type { Schemas } from './types';

type Values = Record<string, unknown>;
type Definition = Schemas['Definition'];

const prefix = 'customFields.';
const types = { TEXT: 'text', NUMBER: 'number', DATE: 'date', BOOLEAN: 'boolean', SELECT: 'choice' } as const;

export const isCustom = ({ key }: { key: string }) => key.startsWith(prefix);

/** As `missingFields` names a field. */
export const bareKey = (field: { key: string }) => (isCustom(field) ? field.key.slice(prefix.length) : field.key);

function fieldOf({ key, label, type, options, isRequired }: Definition): Schemas['FieldForm'] {
  const traits = { isReadOnly: false, isName: false, isColumn: false, default: null, entity: null, items: [] };
  return { key: prefix + key, label, type: types[type], options, isRequired, currencyField: null, ...traits };
}

export function withCustomFields(entity: Schemas['EntityForm'], definitions: Definition[] = []): Schemas['EntityForm'] {
  const scopes = entity.scopes.map((scope) => ({
    ...scope,
    fields: [...scope.fields, ...definitions.filter((definition) => definition.scope === scope.key).map(fieldOf)],
  }));
  return { ...entity, scopes };
}

/** A group from the server, with its custom values beside the others. */
export function flattened({ customFields, ...own }: Values): Values {
  const custom = Object.entries(customFields ?? {}).map(([key, value]) => [prefix + key, value]);
  return { ...own, ...Object.fromEntries(custom) };
}

/** A group as the server takes it. */
export function nested(values: Values): Values {
  const entries = Object.entries(values);
  const custom = entries.filter(([key]) => isCustom({ key })).map(([key, value]) => [bareKey({ key }), value]);
  return {
    ...Object.fromEntries(entries.filter(([key]) => !isCustom({ key }))),
    ...(custom.length > 0 && { customFields: Object.fromEntries(custom) }),
  };
}

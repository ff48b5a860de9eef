import { flattened } from './customFields';
import type { Schemas } from './types';

export type Values = Record<string, unknown>;

/** A record of any entity. Its other keys are the scopes that the caller may read. */
export interface AnyRecord extends Values {
  id: string;
  createdAt: string;
  updatedAt: string;
}

/** What the caller may do on one record, from X-Access. */
export interface Rights {
  scopes: Record<string, 'READ' | 'WRITE'>;
  actions: Record<string, boolean>;
}

export interface OpenRecord {
  record: AnyRecord;
  rights: Rights;
  etag: string;
}

export type Field = Schemas['Field'] & Partial<Pick<Schemas['FieldForm'], 'items' | 'isNeeded' | 'isInternal'>>;
export type Scope = Schemas['ScopeForm'];

export interface PlacedField extends Field {
  scope: Scope;
  /** As the server names it: scope.field. */
  path: string;
}

/** A scope's values by the keys of its fields, custom ones included. */
export const groupOf = (record: AnyRecord, scope: string) =>
  record[scope] ? flattened(record[scope] as Values) : undefined;

/** The value at `scope.field`. */
export function valueAt(record: AnyRecord, path: string): unknown {
  const [scope = '', ...key] = path.split('.');
  return groupOf(record, scope)?.[key.join('.')];
}

/** The currency of a record's amount, which may stand in another scope. */
export const currencyIn = (record: AnyRecord, field: { currencyField: string | null }) =>
  ((field.currencyField && valueAt(record, field.currencyField)) || undefined) as string | undefined;

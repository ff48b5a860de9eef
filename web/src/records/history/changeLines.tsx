import type { ReactNode } from 'react';
import { isCustom } from '@/api/customFields';
import type { Field, Values } from '@/api/records';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { capitalised } from '@/i18n/text';
import type { Entity } from '@/session/access';
import { FieldValue } from '../FieldValue';
import { isEmpty, isSame, placedFields } from '../fields';
import { RecordName } from '../RecordName';
import { currencyOf, ownFields, type TableForm, type TablePlace } from '../tables/table';
import { RowReference } from './RowReference';

type Change = Schemas['Change'];

/** One line of a change, for a record's history and the audit trail alike. */
export interface ChangeLine {
  term: string;
  /** Only where a value was replaced. */
  before?: ReactNode;
  value: ReactNode;
}

type Show = (field: Field, value: unknown, row: Values | null) => ReactNode;

const showValue: Show = (field, value, row) => <FieldValue field={field} value={value} currency={currencyOf(row)} />;

const verbOf = ({ from, to }: Change) =>
  i18n.t(!to ? 'records:history.removed' : from ? 'records:history.altered' : 'records:history.added');

/** An object before and after: what differs, beside the columns that say which one it is. */
export function objectLines(fields: Field[], change: Change, show = showValue): ChangeLine[] {
  const [from, to] = [change.from as Values | null, change.to as Values | null];
  const either = to ?? from;
  return fields.flatMap((field): ChangeLine[] => {
    const [term, value] = [label(field.label), either?.[field.key]];
    if (from && to && !isSame(from[field.key], value)) {
      const before = isEmpty(from[field.key]) ? undefined : show(field, from[field.key], from);
      return [{ term, before, value: show(field, value, to) }];
    }
    const isNothing = value === false || (field.type === 'money' && Number(value) === 0);
    const isTelling = !isEmpty(value) && !isNothing && (field.isColumn || !from || !to);
    return isTelling ? [{ term, value: show(field, value, either) }] : [];
  });
}

/** The entry names its actor, and an amount shows its currency. */
const saidElsewhere = [
  'recordedBy',
  'uploadedBy',
  'enteredBy',
  'decidedBy',
  'editedBy',
  'editedAt',
  'issuedBy',
  'authorId',
  'currency',
  'contentType',
];

function rowLines(place: TablePlace, change: Change): ChangeLine[] {
  const { table } = place;
  const all = ownFields(table).filter(({ key }) => !saidElsewhere.includes(key));
  const namingOf = (field: Field) => all.find((other) => other.type !== 'reference' && other.label === field.label);
  const [from, to] = [change.from as Values | null, change.to as Values | null];
  // A name that changed has a line of its own.
  const needsNaming = (naming?: Field) => naming && isSame(from?.[naming.key], to?.[naming.key]);
  const fields = all
    .filter((field) => field.type !== 'reference' || field.entity || needsNaming(namingOf(field)))
    .map((field) => ({ ...field, isColumn: field.isColumn || namingOf(field)?.isColumn === true }));
  const show: Show = (field, value, row) => {
    const naming = field.type === 'reference' && !field.entity && namingOf(field);
    if (naming && value) return <RowReference place={place} field={field} naming={naming} id={String(value)} />;
    const isSize = table.holdsFiles && field.key === 'size';
    return isSize ? <FileSize bytes={Number(value)} /> : showValue(field, value, row);
  };
  return [{ term: capitalised(label(table.noun)), value: verbOf(change) }, ...objectLines(fields, change, show)];
}

const FileSize = ({ bytes }: { bytes: number }) => <bdi>{useFormat().fileSize(bytes)}</bdi>;

/** The server files a row's change under its scope and its noun in camel case. */
const pathOf = ({ scope, noun }: TableForm) =>
  `${scope}.${noun.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase())}`;

function linkLines(entity: Entity, recordId: string, path: string, change: Change): ChangeLine[] | undefined {
  const link = entity.links.find(({ owner, scope }) => owner === entity.key && path.startsWith(`${scope}.`));
  const ends = Object.entries(change.to ?? change.from ?? {}).filter(([key]) => key.endsWith('Id'));
  const otherId = ends.find(([, id]) => id !== recordId)?.[1];
  if (!link || typeof otherId !== 'string') return undefined;
  const value = (
    <>
      <RecordName entity={link.to} id={otherId} isLink /> ({verbOf(change)})
    </>
  );
  return [{ term: label(link.title), value }, ...(change.to ? objectLines(link.terms, change) : [])];
}

/**
 * A change to a field, a row or a link of a record. Undefined for what the catalogue does not describe.
 * `beside` gives another field before and after, for an amount's currency.
 */
export function changeLines(
  entity: Entity,
  recordId: string,
  path: string,
  change: Change,
  beside?: (path: string) => Change | undefined,
): ChangeLine[] | undefined {
  // A custom field may have moved to another scope since.
  const field = placedFields(entity).find(
    (candidate) => candidate.path === path || (isCustom(candidate) && path.endsWith(`.${candidate.key}`)),
  );
  if (field?.type === 'photo') return [{ term: label(field.label), value: verbOf(change) }];
  if (field) {
    const currency = field.currencyField ? beside?.(field.currencyField) : undefined;
    const show = (side: 'from' | 'to') => showValue(field, change[side], { currency: currency?.[side] });
    // A new gift has had nothing refunded, which is no news.
    if (field.type === 'money' && field.isReadOnly && isEmpty(change.from) && Number(change.to) === 0) return [];
    return [{ term: label(field.label), before: isEmpty(change.from) ? undefined : show('from'), value: show('to') }];
  }
  const table = entity.tables.find((candidate) => pathOf(candidate) === path);
  return table ? rowLines({ entity: entity.key, recordId, table }, change) : linkLines(entity, recordId, path, change);
}

import { useState } from 'react';
import type { Values } from '@/api/records';
import type { Schemas } from '@/api/types';
import { usePage } from '../queries';

export type TableForm = Schemas['TableForm'];

export interface TableRow extends Values {
  id: string;
  createdAt: string;
  updatedAt: string;
}

/** One record's rows of a table. */
export interface TablePlace {
  entity: string;
  recordId: string;
  table: TableForm;
}

export const rowsPath = ({ entity, recordId, table }: TablePlace) =>
  table.isTopLevel ? [table.key] : [entity, recordId, table.key];

/** The files are about a person, and each is shown to their family or is not. */
export const hasSharing = (table: TableForm) => table.fields.some(({ key }) => key === 'isShared');

export const rowsFilter = ({ recordId, table }: TablePlace) =>
  table.isTopLevel ? { [`filter[${table.parentKey}]`]: recordId } : {};

export const ownFields = (table: TableForm) => table.fields.filter(({ key }) => key !== table.parentKey);

export const currencyOf = (row: Values | null) => (typeof row?.currency === 'string' ? row.currency : undefined);

/** A page of rows. Its search and sort stay out of the address, so a page can hold several tables. */
export function useRows<Row = TableRow>(place: TablePlace) {
  const [asked, setAsked] = useState({ page: 1, q: '', sort: '' });
  const query = usePage<Row>(rowsPath(place), { ...asked, ...rowsFilter(place) });
  // Deleting the last row of a page leaves nothing on it.
  if (asked.page > 1 && !query.isPlaceholderData && query.data?.data.length === 0) {
    setAsked({ ...asked, page: asked.page - 1 });
  }
  return {
    ...asked,
    query,
    ask: (change: Partial<typeof asked>) => setAsked((now) => ({ ...now, page: 1, ...change })),
  };
}

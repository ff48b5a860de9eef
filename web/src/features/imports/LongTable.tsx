import { useState } from 'react';
import { type Column, RowTable } from '@/components/PagedTable';
import { Pager } from '@/components/Pager';

interface Props<Row> {
  rows: Row[];
  columns: (Column<Row> | false)[];
  limit?: number;
}

/** Draws one page of rows at a time, since a file can have 100,000. */
export function LongTable<Row>({ rows, columns, limit = 20 }: Props<Row>) {
  const [wanted, setPage] = useState(1);
  const totalPages = Math.ceil(rows.length / limit);
  const page = Math.max(1, Math.min(wanted, totalPages));
  const shown = rows.slice((page - 1) * limit, page * limit);
  return (
    <>
      <RowTable rows={shown} columns={columns} rowKey={(row) => `${page}.${shown.indexOf(row)}`} />
      {totalPages > 1 && <Pager meta={{ page, limit, total: rows.length, totalPages }} onChange={setPage} />}
    </>
  );
}

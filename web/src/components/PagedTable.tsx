import { Table, Text, VisuallyHidden } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Page } from '@/api/types';
import classes from './PagedTable.module.css';
import { Pager } from './Pager';
import { Loaded } from './states';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** Numbers and buttons stand at the end of their cell, and a button's column shows no title. */
  kind?: 'number' | 'action';
  /** On a phone it takes a line of its own. */
  isLong?: boolean;
}

interface Props<Row> {
  query: UseQueryResult<Page<Row>>;
  columns: (Column<Row> | false)[];
  rowKey: (row: Row) => string;
  empty: string;
  onPage: (page: number) => void;
}

/** On a phone each row becomes a block of named values. */
export function RowTable<Row>({ rows, columns, rowKey }: { rows: Row[] } & Pick<Props<Row>, 'columns' | 'rowKey'>) {
  const shown = columns.filter((column) => column !== false);
  return (
    <Table className={classes.table} horizontalSpacing="xs" verticalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          {shown.map(({ title, kind }) => (
            <Table.Th key={title} data-kind={kind}>
              {kind === 'action' ? <VisuallyHidden>{title}</VisuallyHidden> : title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={rowKey(row)}>
            {shown.map(({ title, kind, isLong, cell }) => (
              <Table.Td key={title} data-kind={kind} data-title={title} data-long={isLong}>
                {cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** One page of a list. */
export function PagedTable<Row>({ query, columns, rowKey, empty, onPage }: Props<Row>) {
  return (
    <Loaded query={query}>
      {({ data, meta }) => (
        <>
          {data.length === 0 ? (
            <Text size="sm" c="dimmed">
              {empty}
            </Text>
          ) : (
            <RowTable rows={data} columns={columns} rowKey={rowKey} />
          )}
          {(meta.totalPages > 1 || meta.page > 1) && <Pager meta={meta} onChange={onPage} />}
        </>
      )}
    </Loaded>
  );
}

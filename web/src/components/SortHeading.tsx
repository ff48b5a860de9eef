import { Table, UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';

interface Props {
  title: string;
  /** The values of `sort` for this column; empty where it cannot be sorted. */
  ascending: string;
  descending: string;
  sort: string | undefined;
  onSort: (sort: string) => void;
}

export function SortHeading({ title, ascending, descending, sort, onSort }: Props) {
  if (!ascending) return <Table.Th>{title}</Table.Th>;
  const order = sort === ascending ? 'ascending' : sort === descending ? 'descending' : undefined;
  const Arrow = order === 'descending' ? IconArrowDown : IconArrowUp;
  return (
    <Table.Th aria-sort={order}>
      <UnstyledButton fz="xs" fw={600} onClick={() => onSort(order === 'ascending' ? descending : ascending)}>
        {title} {order && <Arrow size={12} aria-hidden />}
      </UnstyledButton>
    </Table.Th>
  );
}

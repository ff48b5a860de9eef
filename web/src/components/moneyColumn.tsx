import { Money } from './Money';
import type { Column } from './PagedTable';

export function moneyColumn<Key extends string>(
  title: string,
  key: Key,
  isAlarming = false,
): Column<Record<Key | 'currency', string>> {
  return {
    title,
    kind: 'number',
    cell: (row) => <Money amount={row[key]} currency={row.currency} isAlarming={isAlarming} />,
  };
}

import { expect, test, vi } from 'vitest';
import { batched } from './batched';

test('ids asked for together share requests of a bounded size', async () => {
  const fetchRows = vi.fn(async (_: string, ids: string[]) => ids.filter((id) => id !== '7').map((id) => ({ id })));
  const fetchRow = batched(fetchRows);
  const rows = await Promise.all(Array.from({ length: 60 }, (_, id) => fetchRow('donors', String(id))));
  expect(fetchRows.mock.calls.map(([, ids]) => ids.length)).toEqual([50, 10]);
  expect([rows[7], rows[59]]).toEqual([undefined, { id: '59' }]);
  expect(await fetchRow('donors', '1')).toEqual({ id: '1' });
});

import { expect, test } from 'vitest';
import { queryOf } from './verdicts';

test('answers become short lists of rows', () => {
  const same = [10, 2, 3, 4, 7].map((row) => [row, 'same'] as const);
  expect(queryOf(new Map<number, string>([...same, [5, 'different'], [6, 'an-id']]))).toEqual({
    same: '2-4,7,10,6:an-id',
    different: '5',
  });
  expect(queryOf(new Map())).toEqual({ same: undefined, different: undefined });
});

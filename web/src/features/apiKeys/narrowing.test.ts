import { expect, test } from 'vitest';
import { narrowed } from './narrowing';

const [approve, read, write] = ['donations.approve', 'donations.details.read', 'donations.details.write'];
const offered = [{ name: approve, requires: [read] }];

test('an action comes and goes with what it needs', () => {
  expect(narrowed([], [approve], offered)).toEqual([approve, read]);
  expect(narrowed([approve, read], [approve], offered)).toEqual([]);
  expect(narrowed([approve, read, write], [approve, write], offered)).toEqual([approve, write]);
});

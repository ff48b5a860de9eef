import { expect, test } from 'vitest';
import { type Draft, draftOf, termsOf } from './draft';
import { grant, matrix, role } from './fixtures';
import { rebasedEdits, rebasedSet } from './rebase';
import type { Grant } from './types';

const opened = (...grants: Grant[]) => draftOf(matrix, role('nurse', grants), () => 'all');
const editing = (draft: Draft, entity: string, change: Partial<Grant>) => ({
  start: draft,
  draft: { ...draft, grants: draft.grants.map((one) => (one.entity === entity ? { ...one, ...change } : one)) },
});
const start = opened(grant('students', 'all', { identity: 'READ', fees: 'READ' }, ['export']));
const withoutFees = opened(grant('students', 'all', { identity: 'READ' }));

test('a list keeps the changes of both editors', () => {
  expect(rebasedSet(['a', 'b', 'c'], ['a', 'b', 'mine'], ['a', 'c', 'theirs'])).toEqual(['a', 'theirs', 'mine']);
});

test('what the other editor removed stays away, also from a grant whose reach I changed', () => {
  const mine = editing(start, 'students', { reach: 'assigned', scopes: { identity: 'WRITE', fees: 'READ' } });
  expect(termsOf(matrix, rebasedEdits(mine, withoutFees).draft).grants).toEqual([
    grant('students', 'assigned', { identity: 'WRITE' }),
  ]);
});

test('what the other editor added is kept, and a second round follows it', () => {
  const rooms = grant('rooms', 'all', { configuration: 'READ' });
  const own = grant('students', 'own', { fees: 'READ' });
  const once = rebasedEdits(editing(start, 'rooms', rooms), { ...opened(own), label: 'Renamed' });
  expect(termsOf(matrix, once.draft)).toMatchObject({ label: 'Renamed', grants: [own, rooms] });
  expect(termsOf(matrix, rebasedEdits(once, opened()).draft).grants).toEqual([rooms]);
});

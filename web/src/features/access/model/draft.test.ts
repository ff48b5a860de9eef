import { expect, test } from 'vitest';
import { changedTerms, draftOf, termsOf, tidyGrants, withLevel, withScopePermissions } from './draft';
import { grant, matrix, role } from './fixtures';

const stored = role('clerk', [grant('students', 'all', { fees: 'READ', identity: 'READ' }, ['export', 'create'])]);
const start = draftOf(matrix, stored, () => 'all');

test('grants of one reach merge at the higher level, and other reaches stay apart', () => {
  const grants = [
    grant('students', 'own', { fees: 'READ' }),
    grant('students', 'all', { fees: 'WRITE' }, ['export']),
    grant('students', 'all', { fees: 'READ', identity: 'READ' }),
  ];
  expect(tidyGrants(matrix, grants)).toEqual([
    grant('students', 'all', { identity: 'READ', fees: 'WRITE' }, ['export']),
    grant('students', 'own', { fees: 'READ' }),
  ]);
});

test('what is empty or unknown is dropped, and what is dormant is kept', () => {
  const dormant = grant('projects', 'all', { details: 'READ' });
  const idle = [
    grant('rooms', 'all', {}),
    grant('students', 'all', { gone: 'READ' }, ['fly']),
    grant('students', 'gone', { fees: 'READ' }),
  ];
  expect(tidyGrants(matrix, [...idle, dormant])).toEqual([dormant]);
});

test('a draft has a grant to fill in for every entity, and saves none that stayed blank', () => {
  expect(start.grants.map(({ entity }) => entity)).toEqual(['students', 'rooms', 'projects']);
  expect(termsOf(matrix, start).grants).toEqual([
    grant('students', 'all', { identity: 'READ', fees: 'READ' }, ['create', 'export']),
  ]);
});

test('an edit that is undone is no change, and a real one names only its part', () => {
  const before = termsOf(matrix, start);
  const grants = start.grants.map((one) =>
    one.entity === 'students' ? withLevel(withLevel(one, 'identity', 'NONE'), 'identity', 'READ') : one,
  );
  expect(changedTerms(before, termsOf(matrix, { ...start, grants, label: ' clerk ', description: ' ' }))).toEqual({});
  expect(changedTerms(before, termsOf(matrix, { ...start, grants: [] }))).toEqual({ grants: [] });
});

test("meeting an action's needs raises levels and lowers none", () => {
  const writer = grant('students', 'all', { fees: 'WRITE' });
  const raised = withScopePermissions(writer, ['students.fees.read', 'students.identity.read']);
  expect(raised.scopes).toEqual({ fees: 'WRITE', identity: 'READ' });
  expect(withScopePermissions(raised, ['students.identity.write']).scopes.identity).toBe('WRITE');
});

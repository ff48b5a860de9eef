import { expect, test } from 'vitest';
import { grant, matrix, role } from './fixtures';
import { holdingsOfGrants } from './holdings';
import { hasEffect, modulesFor, withoutModule } from './modules';

const [onStudents, onProjects] = [
  grant('students', 'all', { fees: 'READ' }),
  grant('projects', 'all', { details: 'READ' }),
];

test('holdings call for their modules and those these need, within the plan', () => {
  expect(modulesFor(matrix, holdingsOfGrants([onStudents, onProjects]))).toEqual(['school', 'students']);
});

test('taking a module takes those that need it', () => {
  expect(withoutModule(matrix, ['school', 'students'], 'school')).toEqual([]);
  expect(withoutModule(matrix, ['school', 'students'], 'students')).toEqual(['school']);
});

test('a role has effect through what it inherits, but not through a dormant module', () => {
  const roles = [role('partner', [onProjects]), role('clerk', [onStudents]), role('heir', [], ['clerk'])];
  expect(roles.map((one) => hasEffect(matrix, roles, one))).toEqual([false, true, true]);
});

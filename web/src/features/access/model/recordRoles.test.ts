import { expect, test } from 'vitest';
import { role as staffRole } from './fixtures';
import { rolesMadeFor } from './recordRoles';
import type { Role } from './types';

function role(key: string, profile: Role['profile'], reach: string, more: Partial<Role> = {}): Role {
  const grants = [{ entity: 'staff', reach, scopes: { contacts: 'READ' as const }, actions: [] }];
  return { ...staffRole(key, grants), profile, ...more };
}

test('a role is picked by its profile and reach, whatever its name', () => {
  const roles = [
    role('staff', 'staff', 'all', { isPreset: true }),
    role('custom', 'staff', 'own'),
    role('other-profile', 'teacher', 'own', { isDefault: true }),
    role('preset', 'staff', 'own', { isPreset: true }),
    role('heir', 'staff', 'all', { inherits: ['preset'], isDefault: true }),
  ];
  expect(rolesMadeFor('staff', roles).map(({ key }) => key)).toEqual(['heir', 'preset', 'custom']);
});

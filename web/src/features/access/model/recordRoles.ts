import { holdingsOfRoles, wokenBy } from './holdings';
import type { Role } from './types';

/** The profile under which the person behind a record works. */
export const profileOf: Partial<Record<string, Role['profile']>> = {
  referents: 'referent',
  teachers: 'teacher',
  staff: 'staff',
  students: 'student',
  donors: 'donor',
};

/**
 * The roles made for such a person: of their profile, and reaching their own record. The tenant's
 * defaults come first, then presets, so that a powerful custom role is not given unasked.
 */
export function rolesMadeFor(entity: string, roles: Role[]): Role[] {
  return roles
    .filter((role) => role.profile === profileOf[entity])
    .filter((role) => wokenBy('records', entity, holdingsOfRoles(roles, [role.key])).length > 0)
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault) || Number(b.isPreset) - Number(a.isPreset));
}

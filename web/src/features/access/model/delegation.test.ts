import { expect, test } from 'vitest';
import { allows, Delegation } from './delegation';
import { grant, matrix, role } from './fixtures';
import { holdingsOfGrants, holdingsOfRoles } from './holdings';
import type { MemberSummary, TenantRole } from './types';

const tutor = role('tutor', [grant('students', 'assigned', { identity: 'READ' })]);
const bursar = role('bursar', [grant('students', 'all', { fees: 'WRITE' })], ['tutor']);
const roles = [tutor, bursar];

function actor(
  tenantRole: TenantRole,
  grantablePermissions: string[] = [],
  grantableModules: string[] = [],
  isReadOnly = false,
) {
  const policy = { canManageUsers: true, grantablePermissions, grantableModules };
  return new Delegation({ tenantRole, policy, isReadOnly }, matrix, roles);
}

function holder(tenantRole: TenantRole, key: string, status: MemberSummary['roles'][number]['status'] = 'active') {
  const held = { key, label: key, status, validFrom: null, validUntil: null, givenAt: '', givenBy: null };
  return { tenantRole, roles: [held], overrides: [], modules: [], canBypassDataScope: false };
}

const lacks = (...lacking: string[]) => ({ kind: 'permissions', lacking });

test.each([
  ['*', 'students.all_records', true],
  ['students.*', 'students.all_records', true],
  ['students.*', 'rooms.configuration.read', false],
  ['students.*', '*', false],
  ['students.fees.write', 'students.fees.read', true],
  ['students.fees.read', 'students.fees.write', false],
  ['students.fees.write', 'students.*', false],
])('whether %s allows %s: %s', (entry, asked, isAllowed) => {
  expect(allows([entry], asked)).toBe(isAllowed);
});

test('only an owner manages their own rank, and nobody while viewing as another', () => {
  expect(actor('ADMIN').manage({ tenantRole: 'MANAGER' })).toBeUndefined();
  expect(actor('ADMIN').manage({ tenantRole: 'ADMIN' })).toEqual({ kind: 'rank' });
  expect(actor('TENANT_SUPERADMIN').manage({ tenantRole: 'TENANT_SUPERADMIN' })).toBeUndefined();
  expect(actor('TENANT_SUPERADMIN', [], [], true).manage({ tenantRole: 'USER' })).toEqual({ kind: 'readOnly' });
});

test('a role is closed to an admin while a peer holds it, even by inheritance or later', () => {
  expect(actor('MANAGER', ['*']).editRole()).toEqual({ kind: 'adminOnly' });
  expect(actor('ADMIN').editRole('tutor', [holder('ADMIN', 'bursar', 'upcoming')])).toEqual({ kind: 'heldByPeer' });
  expect(actor('ADMIN').editRole('tutor', [holder('ADMIN', 'bursar', 'ended')])).toBeUndefined();
  expect(actor('ADMIN').editRole('bursar', [holder('ADMIN', 'tutor'), holder('USER', 'bursar')])).toBeUndefined();
});

test('giving a role gives what it inherits, and all records only where there is a narrower reach', () => {
  expect(actor('ADMIN', ['students.fees.write']).giveRole(bursar)).toEqual(
    lacks('students.identity.read', 'students.all_records'),
  );
  const caretaker = holdingsOfGrants([grant('rooms', 'all', { configuration: 'READ' })]);
  expect(actor('ADMIN', ['rooms.configuration.read']).give(caretaker)).toBeUndefined();
  expect(actor('TENANT_SUPERADMIN').giveRole(bursar)).toBeUndefined();
});

test('a narrow role reaches all records for someone who bypasses the data scope', () => {
  const admin = actor('ADMIN', ['students.identity.read']);
  expect(admin.giveRole(tutor)).toBeUndefined();
  expect(admin.giveRole(tutor, { canBypassDataScope: true })).toEqual(lacks('students.all_records'));
});

test('narrowing a reach gives nothing, and widening it does', () => {
  const fees = (reach: string) => [{ permission: 'students.fees.read', reach }];
  expect(actor('ADMIN').give(fees('assigned'), fees('all'))).toBeUndefined();
  expect(actor('ADMIN').give(fees('all'), fees('assigned'))).toEqual(
    lacks('students.fees.read', 'students.all_records'),
  );
});

test('a module brings those it needs, and must be in the plan even for an owner', () => {
  const manager = actor('MANAGER', [], ['students']);
  expect(manager.giveModules(['students'])).toEqual({ kind: 'modules', lacking: ['school'] });
  expect(manager.giveModules(['students'], ['school'])).toBeUndefined();
  expect(actor('TENANT_SUPERADMIN').giveModules(['projects'])).toEqual({ kind: 'notEntitled', lacking: ['projects'] });
});

test('ending a revoked read also gives back the write', () => {
  const admin = actor('ADMIN', ['students.fees.read', 'students.all_records']);
  expect(admin.unrevoke(holder('USER', 'bursar'), 'students.fees.read')).toEqual(lacks('students.fees.write'));
  expect(admin.unrevoke(holder('USER', 'tutor'), 'students.fees.read')).toBeUndefined();
});

test('an assignment gives only what is held on assigned records', () => {
  const held = holdingsOfRoles(roles, ['bursar']);
  expect(actor('ADMIN').tie('assignments', 'students', held)).toEqual(lacks('students.identity.read'));
  expect(actor('ADMIN').tie('records', 'students', held)).toBeUndefined();
});

test('reactivating gives back every role that has not ended', () => {
  expect(actor('ADMIN').reactivate(holder('USER', 'tutor'))).toEqual(lacks('students.identity.read'));
  expect(actor('ADMIN').reactivate(holder('USER', 'tutor', 'ended'))).toBeUndefined();
});

import type { Locator, Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { choose, expect, inspect, signIn, test, unique } from './support';
import { addPerson, navLink, section, title } from './support/records';

const press = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true }).click();
const item = (within: Page | Locator, hasText: string) => within.getByRole('listitem').filter({ hasText });

async function pick(within: Locator, label: string, name: string) {
  await within.getByRole('combobox', { name: label, exact: true }).click();
  await within.page().getByRole('option', { name }).click();
}

async function submit(page: Page, name: string) {
  await press(page.getByRole('dialog'), name);
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('a member gets a dated role, modules, exceptions and records', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const student = await addPerson(admin, 'students');
  const member = await steward.addMember({ roles: ['accountant'], modules: [] });
  const stored = () => admin<Schemas['MemberDetail']>('GET', `admin/members/${member.memberId}`);
  await signIn(page, 'admin', `/members/${member.memberId}`);
  const dialog = page.getByRole('dialog');

  const warning = page.getByRole('note').filter({ hasText: 'They lack the Students module' });
  await expect(warning).toBeVisible();
  await page.getByRole('checkbox', { name: 'Students' }).check();
  await expect(warning).toHaveCount(0);
  expect((await stored()).modules.toSorted()).toEqual(['school', 'students']);

  await press(page, 'Give a role');
  await choose(page, 'Role', 'Principal');
  await page.getByLabel('First day').fill('2090-03-01');
  await page.getByLabel('Last day').fill('2090-02-28');
  await expect(dialog.getByRole('button', { name: 'Give role' })).toBeDisabled();
  await page.getByLabel('Last day').fill('2090-06-30');
  await submit(page, 'Give role');
  await expect(item(section(page, 'Roles'), 'Principal')).toContainText('Upcoming1 Mar 2090 to 30 Jun 2090');

  await press(page, 'Grant a permission');
  await pick(dialog, 'Kind of record', 'Students');
  await pick(dialog, 'Permission', 'Read Sensitive');
  await pick(dialog, 'Applies to', 'Records assigned to them');
  await submit(page, 'Grant');
  await press(page, 'Revoke Students: Write Fees');
  await submit(page, 'Revoke');
  const permissions = section(page, 'Permissions');
  await expect(item(permissions, 'Read Sensitive')).toContainText(
    'GrantedFrom an exception · Records assigned to them',
  );
  await expect(item(permissions, 'Write Fees')).toContainText('Revoked');
  await expect(item(permissions, 'Read Fees')).toContainText('Read FeesFrom the role Accountant · All records');
  await expect(item(permissions, 'Read Marks')).toHaveCount(0);

  await press(page, 'Assign');
  await choose(page, 'Find by name', student.name);
  await submit(page, 'Assign');
  await expect(section(page, 'Assigned records').getByRole('link')).toHaveText([student.name]);
  // Notices replace each other, and the last may have gone by now.
  expect(await page.getByText('Saved', { exact: true }).count()).toBeLessThanOrEqual(1);
  await inspect(page, 'member');

  const theirs = await steward.api(member.email);
  const feesLevel = async () =>
    (await theirs<{ students: { scopes: { financial: string } } }>('GET', 'permissions')).students.scopes.financial;
  expect(await theirs('GET', `students/${student.id}`)).toHaveProperty('sensitive');
  expect(await feesLevel()).toBe('READ');
  await press(page, 'Remove Students: Write Fees');
  await expect(item(permissions, 'Write Fees')).not.toContainText('Revoked');
  expect(await feesLevel()).toBe('WRITE');

  await press(page, 'Deactivate');
  await submit(page, 'Deactivate');
  await expect(theirs('GET', 'students')).rejects.toThrow('USER_INACTIVE');
  await press(page, 'Remove member');
  await press(dialog, 'Remove member');
  await expect(title(page)).toHaveText('Members');
  await expect(stored()).rejects.toThrow('NOT_FOUND');
});

test('a manager finds what lies beyond their delegation off, with the reason', async ({ page, otherPage, steward }) => {
  const manager = await steward.addMember({ roles: ['secretary'] });
  const clerk = await steward.addMember({ roles: [], modules: [] });
  await signIn(page, 'admin', `/members/${manager.memberId}`);
  await press(section(page, 'Rank and reach'), 'Edit');
  await page.getByRole('radio', { name: 'Manager' }).check();
  await submit(page, 'Save');
  const delegation = section(page, 'Giving access to others');
  await press(delegation, 'Edit');
  await page.getByRole('switch', { name: 'May manage members' }).press('Space');
  await page.getByRole('dialog').getByRole('checkbox', { name: 'School' }).check();
  await choose(page, 'Permissions they may give', 'Students: Read Identity');
  await choose(page, 'Permissions they may give', 'Students: Reach all records');
  await inspect(page, 'delegation');
  await submit(page, 'Save');
  await expect(delegation).toContainText('Students: Read Identity');

  await signIn(otherPage, manager.email, `/members/${clerk.memberId}`);
  const students = otherPage.getByRole('checkbox', { name: 'Students' });
  await expect(students).toBeDisabled();
  await expect(students).toHaveAccessibleDescription('Modules that are not yours to give: Students');
  await expect(otherPage.getByRole('checkbox', { name: 'School' })).toBeEnabled();

  await press(otherPage, 'Give a role');
  await otherPage.getByRole('combobox', { name: 'Role' }).click();
  const accountant = otherPage.getByRole('option', { name: /^Accountant/ });
  await expect(accountant).toContainText('Not yours to give: Read Documents, Write Fees and Export (Students)');
  await accountant.click({ force: true });
  await expect(otherPage.getByRole('combobox', { name: 'Role' })).toHaveValue('');
  await choose(otherPage, 'Role', 'External staff');
  await submit(otherPage, 'Give role');
  await expect(section(otherPage, 'Roles').getByRole('link')).toHaveText(['External staff']);

  await press(section(otherPage, 'Rank and reach'), 'Edit');
  const rank = otherPage.getByRole('radio', { name: 'Manager' });
  await expect(rank).toBeDisabled();
  await expect(rank).toHaveAccessibleDescription('You can only give a rank below your own.');
  await expect(otherPage.getByRole('switch', { name: 'Reaches all records' })).toBeDisabled();
  await submit(otherPage, 'Cancel');

  await navLink(otherPage, 'Roles').click();
  const newRole = otherPage.getByRole('button', { name: 'New role' });
  await expect(newRole).toBeDisabled();
  await expect(newRole).toHaveAccessibleDescription('Only an admin or an owner can change roles.');

  await otherPage.goto(`/members/${manager.memberId}`);
  const giveRole = otherPage.getByRole('button', { name: 'Give a role' });
  await expect(giveRole).toBeDisabled();
  await expect(giveRole).toHaveAccessibleDescription('You can only manage people who rank below you.');
});

test('several members change at once', async ({ page, steward }) => {
  const team = unique('team');
  const join = (name: string) =>
    steward.addMember({ email: `${name}@${team}.example`, roles: ['auditor'], modules: [] });
  const [first, second, bystander] = [await join('first'), await join('second'), await join('bystander')];
  await signIn(page, 'admin', `/members?q=${team}`);
  await page.getByRole('checkbox', { name: 'Select everyone on this page' }).check();
  await page.getByRole('checkbox', { name: `Select ${bystander.name}` }).uncheck();
  await inspect(page, 'members');

  await press(page, 'Change access');
  const dialog = page.getByRole('dialog', { name: 'Change access for 2 members' });
  await pick(dialog.getByRole('group', { name: 'Give' }), 'Roles', 'Accountant');
  await pick(dialog.getByRole('group', { name: 'Take away' }), 'Roles', 'Auditor');
  await inspect(page, 'members-bulk');
  await submit(page, 'Apply');

  const rolesOf = ({ email }: { email: string }) =>
    page.getByRole('row').filter({ hasText: email }).getByRole('cell').nth(2);
  // The role's modules came with it, or the cell would warn of them.
  await expect(rolesOf(first)).toHaveText('Accountant');
  await expect(rolesOf(second)).toHaveText('Accountant');
  await expect(rolesOf(bystander)).toHaveText('Auditor');
});

test('an invite is copied, resent and withdrawn', async ({ page, otherPage, context, steward }) => {
  const teacher = await addPerson(await steward.api('admin'), 'teachers');
  const email = `${unique('teacher')}@test.example`;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await signIn(page, 'admin', '/invites');

  await press(page, 'Invite someone');
  await page.getByLabel('Email').fill('secretary@demo.example');
  await choose(page, 'Roles', 'External teacher');
  const ownRecord = page.getByRole('group', { name: 'Own record' });
  await expect(ownRecord.getByRole('combobox', { name: 'Kind of record' })).toHaveValue('Teachers');
  await ownRecord.getByRole('combobox', { name: 'Find by name' }).fill(teacher.name);
  await page.getByRole('option', { name: teacher.name }).click();
  await press(page, 'Create invite');
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription('This person is already a member.');
  await inspect(page, 'invite-form');
  await page.getByLabel('Email').fill(email);
  await press(page, 'Create invite');
  await press(page, 'Copy');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Copied');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page.getByLabel('Invite link')).toHaveValue(copied);
  await submit(page, 'Done');
  await expect(item(page, email)).toContainText(`Own record: ${teacher.name}`);
  await inspect(page, 'invites');

  await press(item(page, email), 'Resend');
  await press(page, 'Make a new link');
  const resent = await page.getByLabel('Invite link').inputValue();
  await submit(page, 'Done');
  await otherPage.goto(copied);
  await expect(title(otherPage)).toHaveText('This invite cannot be used');
  await otherPage.goto(resent);
  await expect(title(otherPage)).toHaveText('Join Riverside International School');

  await press(item(page, email), 'Withdraw');
  await submit(page, 'Withdraw');
  await expect(item(page, email)).toHaveCount(0);
  await page.getByRole('radiogroup').getByText('Withdrawn').click();
  await expect(item(page, email)).toContainText('Withdrawn');
  await otherPage.reload();
  await expect(title(otherPage)).toHaveText('This invite cannot be used');
});

test('the member page works in Arabic', async ({ page, steward }) => {
  const owner = await steward.addMember({ tenantRole: 'TENANT_SUPERADMIN', roles: ['admin'] });
  const member = await steward.addMember({ roles: ['accountant'] });
  await (await steward.api(owner.email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await signIn(page, owner.email, `/members/${member.memberId}`);
  await press(page, 'سحب الطلاب: كتابة الرسوم');
  await submit(page, 'سحب');
  await expect(item(section(page, 'الاستثناءات'), 'كتابة الرسوم')).toContainText('مسحوبة');
  await expect(section(page, 'الصلاحيات')).not.toContainText(/[A-Za-z]/, { useInnerText: true });
  await inspect(page, 'ar-member');
});

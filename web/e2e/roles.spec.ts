import type { Locator, Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { type Api, choose, expect, expectDenied, inspect, password, signIn, test, unique } from './support';
import { addPerson, navLink, section, title } from './support/records';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const scope = (page: Page, name: string) => page.getByRole('radiogroup', { name, exact: true });
const level = (page: Page, name: string, value: string) => scope(page, name).getByRole('radio', { name: value });
const setLevel = (page: Page, name: string, value: string) => scope(page, name).getByText(value).click();
const line = (dialog: Locator, name: string) => dialog.getByText(name, { exact: true }).locator('../..');

function addRole(admin: Api, terms: object) {
  return admin<Schemas['Role']>('POST', 'admin/roles', { label: unique('Role'), ...terms });
}

test('an admin clones a preset and invites someone, who sees just its sections', async ({
  page,
  otherPage,
  steward,
}) => {
  const student = await addPerson(await steward.api('admin'), 'students');
  const name = unique('Nurse');
  await signIn(page, 'admin', '/roles');
  await inspect(page, 'roles');

  await section(page, 'Presets')
    .getByRole('link', { name: /^Accountant/ })
    .click();
  await expect(page.getByText('Presets cannot be changed')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Students: All records' })).toContainText(/Fees.*Write/);
  await expect(page.getByRole('main').locator('input:enabled, textarea')).toHaveCount(0);
  await expect(button(page, 'Delete')).toHaveCount(0);

  await button(page, 'Clone').click();
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.insertText(name);
  await expect(level(page, 'Fees', 'Write')).toBeChecked();
  await setLevel(page, 'Fees', 'None');
  await setLevel(page, 'Documents', 'None');
  await setLevel(page, 'Sensitive', 'Write');
  // Custom fields, which another test may have added, change the count on this button.
  await page.getByText('Sensitive', { exact: true }).locator('xpath=following::button[1]').click();
  await expect(page.getByText('Dietary restrictions')).toBeVisible();
  await inspect(page, 'role-editor');
  await button(page, 'Create role').click();
  await expect(title(page)).toHaveText(name);

  await navLink(page, 'Invites').click();
  await button(page, 'Invite someone').click();
  await page.getByLabel('Email').fill(`${unique('nurse')}@test.example`);
  await choose(page, 'Roles', name);
  await expect(page.getByRole('checkbox', { name: 'Students' })).toBeChecked();
  await button(page, 'Create invite').click();

  await otherPage.goto(await page.getByLabel('Invite link').inputValue());
  await otherPage.getByLabel('First name').fill('Maya');
  await otherPage.getByLabel('Last name').fill('Haddad');
  await otherPage.getByLabel('Password', { exact: true }).fill(password);
  await button(otherPage, 'Create account and join').click();
  await expect(otherPage.getByRole('navigation').getByRole('link')).toHaveText(['Home', 'Students']);
  await otherPage.goto(student.path);
  await expect(section(otherPage, 'Identity')).toContainText('Read-only');
  await expect(section(otherPage, 'Sensitive').getByRole('button', { name: 'Edit' })).toBeEnabled();
  await expect(otherPage.getByRole('heading', { level: 2 })).toHaveText(['Identity', 'Sensitive']);
  await expectDenied(otherPage, '/roles');
});

test('an edit shows who gains and loses before it is saved, and a held role stays', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const role = await addRole(admin, { basePresetKey: 'accountant' });
  const stored = () => admin<Schemas['Role']>('GET', `admin/roles/${role.id}`);
  const holder = await steward.addMember({ roles: [role.key] });
  await signIn(page, 'admin', `/roles/${role.id}`);

  await setLevel(page, 'Fees', 'Read');
  await page.getByRole('combobox', { name: 'Applies to' }).click();
  await page.getByRole('option', { name: 'Records assigned to them' }).click();
  const admit = page.getByRole('checkbox', { name: 'Admit applicants' });
  await expect(admit).toHaveAccessibleDescription('Needs Write Identity and Write Enrolment');
  await admit.check();
  await expect(admit).toHaveAccessibleDescription('No effect without Write Identity and Write Enrolment');
  await button(page, 'Add what it needs').click();
  await expect(level(page, 'Enrolment', 'Write')).toBeChecked();
  await expect(admit).toHaveAccessibleDescription('');

  await navLink(page, 'Members').click();
  await button(page, 'Keep editing').click();
  await button(page, 'Review and save').click();
  const preview = page.getByRole('dialog', { name: 'Who is affected' });
  await expect(preview).toContainText(holder.name);
  await expect(line(preview, 'Gains')).toContainText(/Write Identity.*Write Enrolment.*Admit applicants/);
  await expect(line(preview, 'Loses')).toHaveText('LosesStudents: Write Fees');
  await expect(line(preview, 'Reach')).toContainText('Was “All records”, becomes “Records assigned to them”');
  await inspect(page, 'role-preview');
  expect((await stored()).grants).toEqual(role.grants);

  await button(page, 'Save role').click();
  await expect(button(page, 'Review and save')).toHaveCount(0);
  const scopes = { anagraphic: 'WRITE', enrollment: 'WRITE', documents: 'READ', financial: 'READ' };
  expect((await stored()).grants).toEqual([
    { entity: 'students', reach: 'assigned', scopes, actions: ['admit', 'export'] },
  ]);

  await button(page, 'Delete').click();
  const deletion = page.getByRole('dialog', { name: 'Delete this role?' });
  await deletion.getByRole('button', { name: 'Delete' }).click();
  await expect(deletion.getByRole('alert').getByRole('link')).toHaveText([holder.email]);
  await inspect(page, 'role-in-use');
  await admin('DELETE', `admin/members/${holder.memberId}/roles/${role.key}`);
  await deletion.getByRole('button', { name: 'Delete' }).click();
  await expect(title(page)).toHaveText('Roles');
  await expect(page.getByRole('link', { name: role.label })).toHaveCount(0);
});

test('a blank role gives nothing, needs a name of its own, and keeps markup as text', async ({ page, steward }) => {
  const name = unique('<b>Guest</b>');
  await signIn(page, 'admin', '/roles');
  await button(page, 'New role').click();
  await page.getByRole('link', { name: 'A blank role' }).click();
  const input = page.getByLabel('Name', { exact: true });
  await input.fill('Secretary');
  await button(page, 'Create role').click();
  await expect(input).toHaveAccessibleDescription(/Another role has this name/);
  await input.fill(name);
  await button(page, 'Create role').click();
  await expect(title(page)).toHaveText(name);
  const admin = await steward.api('admin');
  expect(await admin('GET', `admin${new URL(page.url()).pathname}`)).toMatchObject({
    grants: [],
    inherits: [],
    description: null,
  });
});

test('a role tells of new sections until it is saved', async ({ page, steward }) => {
  const role = await addRole(await steward.api('admin'), { basePresetKey: 'external_staff' });
  // Only an upgrade of the server adds a scope, so its answer is amended until the save.
  let isSaved = false;
  page.on('request', (request) => {
    isSaved ||= request.method() === 'PATCH' && request.url().endsWith(role.id);
  });
  await page.route(/admin\/roles\?/, async (route) => {
    const json: { data: Schemas['Role'][] } = await (await route.fetch()).json();
    for (const listed of json.data) if (listed.id === role.id && !isSaved) listed.newScopes = ['students.financial'];
    await route.fulfill({ json });
  });

  await signIn(page, 'admin', '/roles');
  await expect(page.getByRole('note')).toContainText(role.label);
  await page.getByRole('link', { name: role.label }).click();
  const notice = page.getByRole('note', { name: 'New sections since this role was saved' });
  await expect(notice).toContainText('Students: Fees');
  await expect(level(page, 'Fees', 'None')).toBeChecked();
  await button(page, 'Leave them closed').click();
  await expect(notice).toHaveCount(0);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('an admin builds a role only from what they may give', async ({ page, steward }) => {
  const deputy = await steward.addMember({ tenantRole: 'ADMIN', roles: ['staff'] });
  const grantablePermissions = [
    'students.anagraphic.write',
    'students.documents.read',
    'students.export',
    'students.all_records',
  ];
  const admin = await steward.api('admin');
  await admin('PATCH', `admin/members/${deputy.memberId}`, {
    delegation: { canManageUsers: true, grantableModules: [], grantablePermissions },
  });
  await signIn(page, deputy.email, '/roles/new?from=accountant');

  await expect(level(page, 'Identity', 'Write')).toBeEnabled();
  await expect(level(page, 'Documents', 'Write')).toBeDisabled();
  await expect(level(page, 'Sensitive', 'Read')).toBeDisabled();
  await expect(scope(page, 'Sensitive')).toHaveAccessibleDescription('Not yours to give: Read Sensitive (Students)');
  await expect(page.getByRole('checkbox', { name: 'Delete' })).toBeDisabled();
  await expect(button(page, 'Create role')).toBeDisabled();
  await expect(page.getByRole('status').filter({ hasText: 'Not created yet' })).toContainText(
    'Not yours to give: Write Fees (Students)',
  );
  await inspect(page, 'role-delegated');

  const name = unique('Clerk');
  await page.getByLabel('Name', { exact: true }).fill(name);
  await setLevel(page, 'Fees', 'None');
  await button(page, 'Create role').click();
  await expect(title(page)).toHaveText(name);

  await admin('PUT', `admin/members/${deputy.memberId}/roles/${name.toLowerCase()}`, {});
  await page.reload();
  await expect(page.getByRole('note')).toContainText('only an owner can change it');
  await expect(page.getByRole('radio')).toHaveCount(0);
});

test('the role editor works in Arabic', async ({ page, steward }) => {
  const owner = await steward.addMember({ tenantRole: 'TENANT_SUPERADMIN', roles: ['admin'] });
  await (await steward.api(owner.email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await signIn(page, owner.email, '/roles/new?from=teacher');
  await expect(page.getByRole('combobox', { name: 'يسري على' })).toHaveValue(/^[^A-Za-z]+$/);
  await setLevel(page, 'الرسوم', 'قراءة');
  await expect(page.getByRole('main')).not.toContainText(/[A-Za-z]/, { useInnerText: true });
  await inspect(page, 'ar-role-editor');
  await button(page, 'إنشاء الدور').click();
  await expect(title(page)).toHaveText('معلم (نسخة)');
  await expect(level(page, 'الرسوم', 'قراءة')).toBeChecked();
});

import type { Locator, Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { choose, clickTwice, expect, expectAccessible, inspect, screenshot, signIn, test, unique } from './support';
import { navLink, section, title, unfoldSetUp } from './support/records';
import type { Steward } from './support/server';

const press = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true }).click();
const scope = (page: Page, name: string) => page.getByRole('radiogroup', { name, exact: true });
const setLevel = (page: Page, name: string, value: string) => scope(page, name).getByText(value).click();

async function pick(within: Locator, label: string, name: string) {
  await within.getByRole('combobox', { name: label, exact: true }).click();
  await within.page().getByRole('option', { name }).click();
}

async function submit(page: Page, name: string) {
  await press(page.getByRole('dialog'), name);
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** A school of its own, with a deputy to whom the owner has delegated. */
async function newSchool(steward: Steward, grantablePermissions = ['*']) {
  const { owner: ownerEmail, code } = steward.addTenant();
  const owner = await steward.api(ownerEmail, code);
  const join = (invite: Partial<Schemas['NewInviteInput']>) => steward.addMember(invite, ownerEmail, code);
  const deputy = await join({ roles: ['secretary'], tenantRole: 'ADMIN' });
  const delegation = { canManageUsers: true, grantableModules: ['students'], grantablePermissions };
  await owner('PATCH', `admin/members/${deputy.memberId}`, { delegation });
  return { owner, ownerEmail, deputy, join };
}

test('a copied role is described again, and a stale editor brings nothing back', async ({ page, steward }) => {
  const { owner, deputy } = await newSchool(steward);
  await signIn(page, deputy.email, '/roles/new?from=external_staff');
  const description = page.getByLabel('Description');
  await expect(description).toHaveValue(/nothing more/);
  await setLevel(page, 'Sensitive', 'Write');
  await expect(description).toHaveValue('');
  await expect(description).toHaveAccessibleDescription(/nothing more.*may no longer be true/);
  await screenshot(page, 'role-copy');
  await press(page, 'Describe what it gives');
  await page.keyboard.insertText('Keeps medical notes');
  await press(page, 'Create role');
  await expect(title(page)).toHaveText('External staff (copy)');
  const path = `admin${new URL(page.url()).pathname}`;

  await setLevel(page, 'Contacts', 'Read');
  await owner('PATCH', path, { grants: [{ entity: 'students', reach: 'all', scopes: { anagraphic: 'READ' } }] });
  await press(page, 'Review and save');
  await expect(page.getByRole('alert')).toContainText('Students (All records) · Sensitive: None');
  await expect(scope(page, 'Sensitive').getByRole('radio', { name: 'None' })).toBeChecked();
  await inspect(page, 'role-stale');

  // The same again, between the review and the save.
  await press(page, 'Review and save');
  await page.getByLabel('Is the description still true?').fill('Calls families');
  await owner('PATCH', path, { label: 'Front desk' });
  await submit(page, 'Save role');
  await expect(page.getByRole('alert')).toContainText('Name: Front desk');
  await press(page, 'Review and save');
  await submit(page, 'Save role');
  await expect(page.getByRole('button', { name: 'Review and save' })).toHaveCount(0);
  expect(await owner('GET', path)).toMatchObject({ label: 'Front desk', description: 'Calls families' });
  expect((await owner<Schemas['Role']>('GET', path)).grants).toEqual([
    { entity: 'students', reach: 'all', scopes: { anagraphic: 'READ', contacts: 'READ' }, actions: [] },
  ]);
});

test('an invite warns of an open one, a missing record and a deactivated member', async ({
  page,
  otherPage,
  steward,
}) => {
  const { owner, deputy, join } = await newSchool(steward);
  const email = `${unique('ada')}@test.example`;
  await owner('POST', 'admin/invites', { email, roles: ['admin'] });
  const unlinked = await join({ roles: ['teacher'] });
  await signIn(otherPage, unlinked.email);
  await expect(section(otherPage, 'Your account is not linked to your record')).toContainText('Teachers');
  await screenshot(otherPage, 'home-unlinked');
  await signIn(page, deputy.email);
  await expect(section(page, 'Access to review').getByRole('listitem')).toHaveText([`${unlinked.name}No own record`]);
  await screenshot(page, 'home-review');

  const dialog = page.getByRole('dialog');
  await navLink(page, 'Invites').click();
  await press(page, 'Invite someone');
  await page.getByLabel('Email').fill(email);
  await pick(dialog, 'Roles', 'External teacher');
  await expect(dialog).toContainText('own record among Teachers');
  await press(page, 'Create invite');
  await expect(dialog.getByText(/has an open invite .*Administrator/)).toBeInViewport();
  await screenshot(page, 'invite-open');
  await press(page, 'Create their record');
  await page.getByLabel('First name').fill('Ada');
  await page.getByLabel('Last name').fill('Quill');
  await inspect(page, 'invite-warnings');
  await page.getByLabel('Last name').press('Enter');
  await expect(dialog.getByRole('group', { name: 'Own record' })).toContainText('Ada Quill');
  await clickTwice(page.getByRole('button', { name: 'Replace the invite' }));
  await expect(dialog).toContainText('The earlier invite to this address is withdrawn.');
  await submit(page, 'Done');
  await expect(page.getByRole('listitem').filter({ hasText: email })).toHaveText([/External teacher.*Ada Quill/]);
  expect(await owner('GET', 'admin/audit?event=invite.withdrawn')).toMatchObject({ meta: { total: 1 } });

  await owner('PATCH', `admin/members/${unlinked.memberId}`, { isActive: false });
  await press(page, 'Invite someone');
  await page.getByLabel('Email').fill(unlinked.email);
  await press(page, 'Create invite');
  await expect(dialog).toContainText('Reactivating gives back');
  await screenshot(page, 'invite-deactivated');
  await submit(page, 'Reactivate');
  expect(await owner('GET', `admin/members/${unlinked.memberId}`)).toMatchObject({ isActive: true });
});

test('giving access says what it will do, and shows another editor’s change', async ({ page, steward }) => {
  const { owner, deputy, join } = await newSchool(steward, ['students.*']);
  const [clerk, dormant] = [await join({ roles: [] }), await join({ roles: ['principal'], modules: [] })];
  const path = `admin/members/${clerk.memberId}`;
  const dialog = page.getByRole('dialog');
  await signIn(page, deputy.email, `/members/${dormant.memberId}`);
  await expect(page.getByRole('checkbox', { name: 'Students' })).toHaveAccessibleDescription(/would bring into effect/);

  await page.goto(`/members/${clerk.memberId}`);
  await press(page, 'Give a role');
  await choose(page, 'Role', 'Accountant');
  await page.getByLabel('Last day').fill('2009-06-30');
  await expect(dialog).toContainText('The last day has passed');
  await page.getByLabel('Last day').fill('2090-06-30');
  await expect(dialog.getByRole('checkbox', { name: 'Give these modules too' })).toBeChecked();
  await owner('PUT', `${path}/roles/external_staff`, { validUntil: '2020-01-01T00:00:00Z' });
  await press(dialog, 'Give role');
  await expect(dialog.getByRole('alert')).toContainText('Roles: External staff');
  await inspect(page, 'give-role');
  await submit(page, 'Give role');
  expect(await owner('GET', path)).toMatchObject({ modules: ['school', 'students'], warnings: [] });

  await press(page, 'Revoke a permission');
  await pick(dialog, 'Kind of record', 'Students');
  await pick(dialog, 'Permission', 'Everything');
  await submit(page, 'Revoke');
  await expect(section(page, 'Exceptions').getByRole('listitem')).toHaveText([/Students: EverythingRevoked/]);
  await screenshot(page, 'revoked-all');
  await press(page, 'Remove Students: Everything');
  await expect(section(page, 'Exceptions').getByRole('listitem')).toHaveCount(0);

  await navLink(page, 'Members').click();
  await page.getByRole('checkbox', { name: `Select ${clerk.name}` }).check();
  await press(page, 'Change access');
  for (const role of ['Accountant', 'External staff'])
    await pick(dialog.getByRole('group', { name: 'Give' }), 'Roles', role);
  await expect(dialog).toContainText(/Accountant.*Until 30 Jun 2090.*keep those dates.*External staff.*are dropped/);
  await owner('PUT', `${path}/overrides/rooms.delete`, { effect: 'revoke' });
  await press(dialog, 'Apply');
  await expect(dialog.getByRole('alert')).toContainText(/Exceptions: Rooms: Delete \(Revoked/);
  await screenshot(page, 'bulk-dates');
  await submit(page, 'Apply');

  await (await steward.api(deputy.email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await page.goto(`/members/${dormant.memberId}`);
  await press(page, 'منح دور');
  await pick(dialog, 'الدور', 'محاسب');
  await expect(dialog.getByRole('checkbox', { name: 'منح هذه الوحدات أيضًا' })).toBeDisabled();
  await inspect(page, 'ar-give-role');
});

test('the shell follows a demotion and a reload, and the trail keeps who has left', async ({
  page,
  otherPage,
  steward,
}) => {
  const { owner, ownerEmail, deputy } = await newSchool(steward);
  await signIn(otherPage, deputy.email);
  await unfoldSetUp(otherPage);
  const customFields = navLink(otherPage, 'Custom fields');
  await expect(customFields).toHaveCount(1);
  await owner('PATCH', `admin/members/${deputy.memberId}`, { tenantRole: 'MANAGER' });
  await navLink(otherPage, 'Students').click();
  await expect(customFields).toHaveCount(0);

  await signIn(page, ownerEmail, `/members/${deputy.memberId}`);
  await page.getByRole('button', { name: /^View as/ }).click();
  await press(page, 'Start viewing');
  const banner = page.getByText(/You are viewing as/);
  await expect(banner).toContainText(deputy.name);
  await navLink(page, 'Students').click();
  await expect(title(page)).toHaveText('Students');
  await page.reload();
  await expect(title(page)).toHaveText('Students');
  await expect(banner).toContainText(deputy.name);
  await expect(navLink(page, 'Audit trail')).toHaveCount(0);
  await page.clock.setFixedTime(Date.now() + 16 * 60_000);
  await page.reload();
  await expect(page.getByText('You are yourself again.')).toBeVisible();
  await expect(title(page)).toHaveText(deputy.name);

  await otherPage.close();
  await (await steward.api(deputy.email))('POST', 'rooms', { configuration: { name: 'Hall' } });
  await owner('DELETE', `admin/members/${deputy.memberId}`);
  await navLink(page, 'Audit trail').click();
  await choose(page, 'Who', deputy.name);
  await expect(page).toHaveURL(new RegExp(deputy.userId));
  await expect(page.getByRole('main')).toContainText('Hall');
  await expectAccessible(page);
});

import { choose, expect, expectAccessible, expectDenied, inspect, screenshot, signIn, test, unique } from './support';
import { addPerson, navLink, section, title } from './support/records';
import type { Steward } from './support/server';

/** A student, and a member who is their guardian. */
async function addFamily(steward: Steward) {
  const admin = await steward.api('admin');
  const [child, guardian] = [await addPerson(admin, 'students'), await addPerson(admin, 'referents')];
  await admin('PUT', `students/${child.id}/referents/${guardian.id}`, { canWrite: true });
  const parent = await steward.addMember({ roles: ['referent'], records: [{ entity: 'referents', id: guardian.id }] });
  return { admin, child, parent };
}

test('explain says why something is allowed, and why it is refused', async ({ page, steward }) => {
  const { admin, child, parent } = await addFamily(steward);
  const stranger = await addPerson(admin, 'students');
  const answer = section(page, 'Answer');
  await signIn(page, 'admin', '/explain');
  await expect(answer).toContainText('Choose a member and a permission');
  await screenshot(page, 'explain-empty');

  await choose(page, 'Member', parent.name);
  await choose(page, 'Permission', 'Students: Read Marks');
  await choose(page, 'Record', child.name);
  await expect(answer).toContainText(child.name);
  await expect(answer).toContainText(/Allowed by role .*: the student is their child\./);
  await inspect(page, 'explain-allowed');

  await choose(page, 'Record', stranger.name);
  await expect(answer.getByRole('heading', { name: 'Refused' })).toBeVisible();
  await expect(answer).toContainText('they are not now a guardian of the student');
  await expectAccessible(page);
  await screenshot(page, 'explain-refused');

  await admin('PUT', `admin/members/${parent.memberId}/overrides/students.scoring.read`, { effect: 'revoke' });
  await page.goBack();
  await expect(answer).toContainText('“Students: Read Marks” is revoked from this member.');
  await page.reload();
  await expect(page.getByRole('combobox', { name: 'Member' })).toHaveValue(parent.name);
  await expect(page.getByRole('combobox', { name: 'Record' })).toHaveValue(child.name);
});

test('from who can see a record to viewing as them, read-only, and back', async ({ page, steward }) => {
  const { child, parent } = await addFamily(steward);
  const banner = page.getByRole('status').filter({ hasText: `You are viewing as ${parent.name}` });
  const families = section(page, 'Parent or guardian').getByRole('listitem');
  await signIn(page, 'admin', child.path);
  await page.getByRole('button', { name: 'Who can see this' }).click();
  await expect(families).toHaveText([new RegExp(parent.name)]);
  await expect(page.getByRole('dialog')).toContainText('secretary@demo.example');
  await expect(page.getByRole('dialog')).not.toContainText('referent@demo.example');
  await inspect(page, 'who-can');

  await families.getByRole('button', { name: 'View as' }).click();
  await screenshot(page, 'view-as-start');
  await page.getByRole('button', { name: 'Start viewing' }).click();
  await expect(section(page, 'Your children').getByRole('heading', { level: 3 })).toHaveText([child.name]);
  await expect(navLink(page, 'Audit trail')).toHaveCount(0);
  await page.getByRole('link', { name: child.name }).click();
  await expect(section(page, 'Contacts').getByRole('button', { name: 'Edit' })).toBeDisabled();
  await inspect(page, 'view-as');
  await page.keyboard.press('End');
  await expect(banner).toBeInViewport();

  await banner.getByRole('button', { name: 'Stop viewing' }).click();
  await expect(section(page, 'Contacts').getByRole('button', { name: 'Edit' })).toBeEnabled();
  await expect(banner).toHaveCount(0);
  await page.getByRole('button', { name: 'Who can see this' }).click();
  await families.getByRole('group', { name: 'Can read' }).getByRole('link', { name: 'Marks' }).click();
  await expect(section(page, 'Answer')).toContainText('the student is their child');

  await page.goto('/audit?event=view_as.started');
  await expect(page.getByRole('listitem').first()).toContainText(parent.name);
});

test('the audit trail is filtered, shows what changed, and is verified', async ({ page, steward }) => {
  const student = await addPerson(await steward.api('admin'), 'students');
  const member = await steward.addMember({ roles: ['secretary'] });
  await (await steward.api(member.email))('PATCH', `students/${student.id}`, { anagraphic: { firstName: 'Rania' } });
  const entries = page.getByRole('main').getByRole('listitem');
  await signIn(page, 'admin', '/audit');
  await expect(entries).toHaveCount(25);
  await expect(entries.filter({ hasText: 'Invite accepted' }).first()).toContainText(member.email);
  await inspect(page, 'audit');

  await choose(page, 'Who', member.name);
  await choose(page, 'Event', 'Student changed');
  await expect(entries).toHaveText([/Student changed · Rania Haddad/]);
  await page.reload();
  await entries.getByRole('button', { name: 'Details' }).click();
  await expect(entries).toContainText(/First name\s*Rana\s*changed to\s*Rania/);
  await inspect(page, 'audit-entry');
  await page.getByRole('link', { name: 'Everything about this record' }).click();
  await expect(entries.last()).toContainText('Student created');
  await page.getByLabel('To', { exact: true }).fill('2001-01-01');
  await expect(page.getByText('No entries match')).toBeVisible();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expect(entries).toHaveCount(25);

  const dialog = page.getByRole('dialog');
  async function verify(keptHead: string) {
    await dialog.getByLabel('Head kept from an earlier check').fill(keptHead);
    await dialog.getByRole('button', { name: 'Verify' }).click();
  }
  await page.getByRole('button', { name: 'Verify the trail' }).click();
  await verify('');
  await expect(dialog).toContainText('The trail is intact');
  await inspect(page, 'verify');
  await verify(await dialog.getByLabel('Current head').inputValue());
  await expect(dialog).toContainText('The head that you kept is on the chain.');
  await verify('a'.repeat(64));
  await expect(dialog).toContainText(/The check failed.*not on the chain/);
});

test('a member without the authority is refused, and repeated refusals raise an alert', async ({
  page,
  otherPage,
  steward,
}) => {
  const tenant = steward.addTenant();
  const student = await addPerson(await steward.api(tenant.owner), 'students');
  const member = await steward.addMember({ roles: ['secretary'] }, tenant.owner);
  await signIn(otherPage, member.email, student.path);
  await expect(section(otherPage, 'Identity')).toBeVisible();
  await expect(otherPage.getByRole('button', { name: 'Who can see this' })).toHaveCount(0);
  await expect(otherPage.getByRole('navigation')).not.toContainText(/Why\?|Audit trail|Alerts|Settings/);
  for (const path of ['/explain', '/audit', '/alerts', '/settings']) await expectDenied(otherPage, path);

  await signIn(page, tenant.owner, '/alerts');
  await expect(page.getByText('No alerts')).toBeVisible();
  const asMember = await steward.api(member.email);
  for (let attempt = 0; attempt < 10; attempt++) {
    await expect(asMember('GET', 'admin/members')).rejects.toThrow('ACTION_NOT_PERMITTED');
  }
  await navLink(page, 'Home').click();
  await expect(section(page, 'Recent alerts')).toContainText('Repeated refusals');
  await navLink(page, 'Alerts').click();
  await expect(page.getByRole('listitem')).toHaveText([new RegExp(`Repeated refusals${member.name}.*10 attempts`)]);
  await inspect(page, 'alerts');
  await page.getByRole('link', { name: 'Show the attempts' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Access refused' })).toHaveCount(10);
});

test('an owner changes the settings, and adds and removes an add-on', async ({ page, steward }) => {
  const tenant = steward.addTenant();
  const name = unique('Hillside');
  const organisation = section(page, 'Organisation');
  await signIn(page, tenant.owner, '/settings');
  await page.getByLabel('Name in English').fill('');
  await organisation.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByLabel('Name in English')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Name in English').fill(name);
  await choose(page, 'Time zone', 'Asia/Muscat');
  await organisation.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('banner').first()).toContainText(name);
  const owner = await steward.api(tenant.owner);
  expect(await owner('GET', 'admin/tenant')).toMatchObject({ nameEn: name, timezone: 'Asia/Muscat' });

  const projectRule = page.getByLabel('Project managers assign members');
  await expect(projectRule).toHaveCount(0);
  await page.getByRole('button', { name: 'Add: Projects' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  await expect(section(page, 'Subscription')).toContainText('Projects');
  await expect(projectRule).toBeChecked();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await inspect(page, 'settings');

  await page.getByRole('button', { name: 'Remove: Projects' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(section(page, 'Subscription')).not.toContainText('Projects');
  await expect(projectRule).toHaveCount(0);
});

test('an admin lacks the controls of an owner, and a manager those of an admin', async ({ page, steward }) => {
  const tenant = steward.addTenant();
  const owner = await steward.api(tenant.owner);
  const member = await steward.addMember({ tenantRole: 'ADMIN', roles: ['secretary'] }, tenant.owner);
  const change = (body: object) => owner('PATCH', `admin/members/${member.memberId}`, body);
  await change({ delegation: { canManageUsers: true } });
  await signIn(page, member.email, `/explain?memberId=${tenant.memberId}`);
  await expect(page.getByRole('link', { name: 'Manage their access' })).toBeVisible();
  await navLink(page, 'Settings').click();
  await expect(page.getByLabel('Name in English')).toBeEnabled();
  await expect(page.getByLabel('Allow self-approval')).toBeDisabled();
  await expect(page.getByRole('button', { name: 'Add: Projects' })).toBeDisabled();
  // By now the page knows the caller's authority, so a missing button is no button still to come.
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Manage their access' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'View as' })).toHaveCount(0);

  await change({ tenantRole: 'MANAGER' });
  await page.goto('/settings');
  await expect(page.getByRole('note')).toHaveText('Only an admin or an owner can change these settings.');
  await expect(page.getByLabel('Name in English')).toBeDisabled();
  await screenshot(page, 'settings-locked');
});

test('oversight in Arabic', async ({ page, steward }) => {
  const { child, parent } = await addFamily(steward);
  const member = await steward.addMember({ tenantRole: 'TENANT_SUPERADMIN', roles: ['admin'] });
  await (await steward.api(member.email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await signIn(page, member.email, child.path);
  await page.getByRole('button', { name: 'من يرى هذا' }).click();
  await expect(page.getByRole('dialog')).toContainText(parent.name);
  await screenshot(page, 'ar-who-can');
  await page.getByRole('link', { name: `لماذا؟ ${parent.name}` }).click();
  await expect(page.getByRole('heading', { name: 'مسموح' })).toBeVisible();
  await expect(page.getByRole('main').getByRole('listitem').first()).not.toContainText(/[a-z]/i);
  await inspect(page, 'ar-explain');
  for (const [path, name] of Object.entries({ audit: 'سجل التدقيق', settings: 'الإعدادات' })) {
    await navLink(page, name).click();
    await expect(title(page)).toHaveText(name);
    await inspect(page, `ar-${path}`);
  }
});

import { expect, expectAccessible, screenshot, signIn, test } from './support';
import { addPerson, navLink, section, title, unfoldSetUp } from './support/records';

test('a parent sees only their children, and edits only where the link allows', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const [child, stranger] = [await addPerson(admin, 'students'), await addPerson(admin, 'students')];
  const guardian = await addPerson(admin, 'referents');
  await admin('PUT', `students/${child.id}/referents/${guardian.id}`, { canWrite: false });
  const parent = await steward.addMember({ roles: ['referent'], records: [{ entity: 'referents', id: guardian.id }] });

  await signIn(page, parent.email, '/records/students');
  await expect(page.getByRole('table').getByRole('link')).toHaveText([child.name]);
  await expect(page.getByRole('button', { name: 'New student' })).toHaveCount(0);
  await page.getByRole('link', { name: child.name }).click();
  await expect(section(page, 'Contacts')).toContainText('Read-only');
  await expect(page.getByRole('button', { name: /Edit|Delete/ })).toHaveCount(0);

  await admin('PUT', `students/${child.id}/referents/${guardian.id}`, { canWrite: true });
  await page.reload();
  await expect(section(page, 'Contacts').getByRole('button', { name: 'Edit' })).toBeEnabled();
  await expect(section(page, 'Marks')).toContainText('Read-only');

  await page.goto(stranger.path);
  await expect(title(page)).toHaveText('Not found');
  await screenshot(page, 'not-found');
  await page.goto('/records/teachers');
  await expect(title(page)).toHaveText('You do not have access to this');
  await expectAccessible(page);
  await screenshot(page, 'denied');
});

test('a revoked permission disappears without signing in again', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const student = await addPerson(admin, 'students');
  const member = await steward.addMember({ roles: ['secretary'] });
  const revoke = (permission: string) =>
    admin('PUT', `admin/members/${member.memberId}/overrides/${permission}`, { effect: 'revoke' });
  await signIn(page, member.email, student.path);
  await expect(section(page, 'Fees')).toBeVisible();

  await unfoldSetUp(page);
  await revoke('students.financial.read');
  await navLink(page, 'Rooms').click();
  await expect(page.getByRole('table', { name: 'Rooms' })).toBeVisible();
  await page.goBack();
  await expect(section(page, 'Identity')).toBeVisible();
  await expect(section(page, 'Fees')).toHaveCount(0);

  // Here no page is opened: the 403 alone must bring the menu up to date.
  await navLink(page, 'Rooms').click();
  await expect(page.getByRole('table', { name: 'Rooms' })).toBeVisible();
  await revoke('rooms.configuration.read');
  await revoke('rooms.others.read');
  await page.getByRole('searchbox').fill('lab');
  await expect(title(page)).toHaveText('You do not have access to this');
  await expect(navLink(page, 'Rooms')).toHaveCount(0);
});

test('an empty tenant says how to begin, and a suspended one says so', async ({ page, steward }) => {
  const tenant = steward.addTenant();
  const operator = await steward.api(steward.addOperator());
  await signIn(page, tenant.owner, '/records/students');
  await expect(page.getByText('Add the first one')).toBeVisible();
  await screenshot(page, 'empty');

  await operator('PATCH', `/api/platform/tenants/${tenant.tenantId}`, { isActive: false });
  await navLink(page, 'Classes').click();
  await expect(title(page)).toHaveText('This organisation is suspended');
  await expect(navLink(page, 'Students')).toHaveCount(0);
  await screenshot(page, 'suspended');

  await operator('PATCH', `/api/platform/tenants/${tenant.tenantId}`, { isActive: true });
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(title(page)).toHaveText('Classes');
});

test('a newer minor contract works, and an unknown major one stops the app', async ({ page }) => {
  let contractVersion = '1.7';
  await page.route('**/api/me/access-profile', async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), contractVersion } });
  });
  await signIn(page, 'secretary');
  await expect(navLink(page, 'Students')).toBeVisible();
  contractVersion = '2.0';
  await page.reload();
  await expect(title(page)).toHaveText('This app needs an update');
  await expect(navLink(page, 'Students')).toHaveCount(0);
  await screenshot(page, 'unknown-contract');
});

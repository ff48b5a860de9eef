import { expect, expectAccessible, password, screenshot, test, unique } from './support';
import { navLink, title } from './support/records';

type Invite = { url: string };

test('a newcomer accepts an invite, which then cannot be used again', async ({ page, otherPage, steward }) => {
  const admin = await steward.api('admin');
  const { url } = await admin<Invite>('POST', 'admin/invites', {
    email: `${unique('new')}@test.example`,
    roles: ['accountant'],
  });
  await page.goto(url);
  await expect(title(page)).toHaveText('Join Riverside International School');
  await page.getByLabel('First name').fill('Lina');
  await page.getByLabel('Last name').fill('Karam');
  const passwordInput = page.getByLabel('Password', { exact: true });
  await passwordInput.fill('password123');
  await page.getByRole('button', { name: 'Create account and join' }).click();
  await expect(passwordInput).toHaveAccessibleDescription(/too common/);
  await expectAccessible(page);
  await screenshot(page, 'invite');

  await passwordInput.fill(password);
  await page.getByRole('button', { name: 'Create account and join' }).click();
  await expect(title(page)).toHaveText('Welcome, Lina Karam');
  await expect(page.getByRole('navigation').getByRole('link')).toHaveText(['Home', 'Students', 'Fees']);

  await otherPage.goto(url);
  await expect(title(otherPage)).toHaveText('This invite has been accepted');
  await otherPage.goto('/invite#token=unknown');
  await expect(title(otherPage)).toHaveText('This invite cannot be used');
});

test('someone with an account signs in to accept, and lands in the new organisation', async ({ page, steward }) => {
  const { email } = await steward.addMember({ roles: ['staff'] });
  const admin = await steward.api('admin', 'demo-ngo');
  const { url } = await admin<Invite>('POST', 'admin/invites', { email, roles: ['auditor'] });
  await page.goto(url);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in and join' }).click();
  await expect(navLink(page, 'Users')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('Clearwater Foundation');
});

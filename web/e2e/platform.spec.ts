import type { Page } from '@playwright/test';
import { expect, expectDenied, inspect, password, screenshot, signIn, test, unique } from './support';
import { navLink, title } from './support/records';

/** Searches a list of the console, and returns the one row that is left. */
async function findRow(page: Page, text: string) {
  const row = page.getByRole('main').getByRole('listitem');
  await page.getByRole('searchbox').fill(text);
  await expect(page).toHaveURL(/q=/);
  await expect(row).toContainText([text]);
  await expect(row).toHaveCount(1);
  return row;
}

test('a platform admin creates a tenant, whose owner joins by the link', async ({ page, otherPage, steward }) => {
  const code = unique('cedar');
  const dialog = page.getByRole('dialog');
  await signIn(page, steward.addOperator());
  await expect(title(page)).toHaveText('Organisations');
  await expect(page.getByRole('main')).toContainText('Riverside International School');
  await inspect(page, 'platform');

  await page.getByRole('button', { name: 'New organisation' }).click();
  await dialog.getByLabel('Name in English').fill('Demo School');
  await dialog.getByLabel('Owner’s email').fill(`owner@${code}.example`);
  await dialog.getByRole('radio', { name: 'School' }).check();
  await dialog.getByRole('button', { name: 'Create organisation' }).click();
  await expect(dialog.getByLabel('Code')).toHaveAccessibleDescription(/Another organisation has this code/);
  await inspect(page, 'platform-create');
  await dialog.getByLabel('Name in English').fill(code);
  await dialog.getByRole('button', { name: 'Create organisation' }).click();
  const link = await dialog.getByLabel('Invite link').inputValue();
  await dialog.getByRole('button', { name: 'Copy' }).click();
  await expect(dialog).toContainText('Copied');
  await screenshot(page, 'platform-created');
  await dialog.getByRole('button', { name: 'Done' }).click();

  await otherPage.goto(link);
  await otherPage.getByLabel('First name').fill('Samir');
  await otherPage.getByLabel('Last name').fill('Aoun');
  await otherPage.getByLabel('Password', { exact: true }).fill(password);
  await otherPage.getByRole('button', { name: 'Create account and join' }).click();
  await expect(navLink(otherPage, 'Students')).toBeVisible();
  await screenshot(otherPage, 'home-new-tenant');

  await (await findRow(page, code)).getByRole('button', { name: 'Enter' }).click();
  await expect(navLink(page, 'Students')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText(code);
  await expect(page.getByRole('banner')).toContainText('Platform admin');
});

test('a change of plan and a suspension reach a member who is signed in', async ({ page, otherPage, steward }) => {
  const tenant = steward.addTenant();
  const dialog = page.getByRole('dialog');
  await signIn(otherPage, tenant.owner);
  await expect(navLink(otherPage, 'Students')).toBeVisible();
  await signIn(page, steward.addOperator());
  const row = await findRow(page, tenant.code);
  async function manage(action: string) {
    await row.getByRole('button', { name: 'Manage' }).click();
    await page.getByRole('menuitem', { name: action }).click();
  }

  await manage('Change subscription');
  await dialog.getByRole('radio', { name: 'NGO' }).check();
  await dialog.getByLabel('Subscription ends on').fill('2099-03-01');
  await expect(dialog.getByRole('alert')).toContainText('loses School and Students');
  await screenshot(page, 'platform-plan');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(row).toContainText('NGOEnds on 1 Mar 2099');
  await navLink(otherPage, 'Settings').click();
  await expect(navLink(otherPage, 'Students')).toHaveCount(0);
  await screenshot(otherPage, 'settings-ngo');

  await manage('Suspend');
  await dialog.getByRole('button', { name: 'Suspend' }).click();
  await expect(row).toContainText('Suspended');
  await expect(row.getByRole('button', { name: 'Enter' })).toBeDisabled();
  await navLink(otherPage, 'Home').click();
  await expect(title(otherPage)).toHaveText('This organisation is suspended');

  await manage('Lift suspension');
  await dialog.getByRole('button', { name: 'Lift suspension' }).click();
  await expect(row).toContainText('Active');
  await otherPage.getByRole('button', { name: 'Try again' }).click();
  await expect(title(otherPage)).toHaveText(/^Welcome/);
});

test('a deactivated account is locked out until it is reactivated', async ({ page, otherPage, steward }) => {
  const member = await steward.addMember({ roles: ['secretary'] });
  await signIn(otherPage, member.email);
  await signIn(page, steward.addOperator(), '/platform/users');
  await inspect(page, 'platform-users');
  const row = await findRow(page, member.email);
  async function confirm(action: string) {
    await row.getByRole('button', { name: action }).click();
    await page.getByRole('dialog').getByRole('button', { name: action }).click();
  }

  await confirm('Deactivate');
  await expect(row).toContainText('Deactivated');
  await navLink(otherPage, 'Students').click();
  await expect(title(otherPage)).toHaveText('Your access has been deactivated');
  await screenshot(otherPage, 'deactivated');

  await confirm('Reactivate');
  await expect(row).toContainText('Active');
  await signIn(otherPage, member.email, '/records/students');
  await expect(otherPage.getByRole('table', { name: 'Students' })).toBeVisible();
});

test('the owner of a tenant has no console', async ({ page }) => {
  await signIn(page, 'admin');
  await expect(navLink(page, 'Settings')).toBeVisible();
  await expect(page.getByRole('navigation')).not.toContainText('Platform');
  for (const path of ['/platform', '/platform/users']) await expectDenied(page, path);
});

test('the console in Arabic', async ({ page, steward }) => {
  const operator = steward.addOperator();
  await (await steward.api(operator))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await signIn(page, operator);
  await expect(title(page)).toHaveText('المؤسسات');
  await inspect(page, 'ar-platform');
  await page.getByRole('button', { name: 'مؤسسة جديدة' }).click();
  await expect(page.getByRole('dialog').getByRole('radio')).toHaveCount(3);
  await expect(page.getByRole('dialog').getByRole('radiogroup')).not.toContainText(/School|Complete/);
  await screenshot(page, 'ar-platform-create');
});

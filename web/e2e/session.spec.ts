import { expect, expectAccessible, password, screenshot, test } from './support';

test('signing in, choosing an organisation, reloading and signing out', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Email').fill('admin@demo.example');
  await page.getByLabel('Password', { exact: true }).fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('The email or password is wrong.');
  await expectAccessible(page);
  await screenshot(page, 'sign-in');

  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Choose an organisation' })).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'organisations');
  await page.getByRole('button', { name: /Riverside/ }).click();
  await expect(page.getByRole('heading', { name: /Welcome, Hana/ })).toBeVisible();

  await page.reload();
  await expect(page.getByRole('heading', { name: /Welcome, Hana/ })).toBeVisible();
  const stored = await page.evaluate(() => [...Object.values(localStorage), ...Object.values(sessionStorage)]);
  expect(stored.filter((value) => !/^(en|[0-9a-f-]{36})$/.test(value))).toEqual([]);
  expect(await page.evaluate(() => document.cookie)).toBe('');

  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

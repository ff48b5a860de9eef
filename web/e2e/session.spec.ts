import { expect, expectAccessible, password, screenshot, signIn, test } from './support';
import { addPerson, navLink, title, unfoldSetUp } from './support/records';

test('signing in, choosing an organisation, reloading and signing out', async ({ page }) => {
  await page.goto('/records/rooms?q=lab');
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
  await expect(title(page)).toHaveText('Rooms');
  await expect(page.getByRole('searchbox')).toHaveValue('lab');

  await page.reload();
  await expect(title(page)).toHaveText('Rooms');
  await expect(page.getByRole('searchbox')).toHaveValue('lab');
  const stored = await page.evaluate(() => [...Object.values(localStorage), ...Object.values(sessionStorage)]);
  expect(stored.filter((value) => !/^(en|[0-9a-f-]{36})$/.test(value))).toEqual([]);
  expect(await page.evaluate(() => document.cookie)).toBe('');

  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('two tabs share one session, keep their own organisation, and sign out together', async ({ page, context }) => {
  await signIn(page, 'admin');
  const second = await context.newPage();
  await second.goto('/');
  await second.getByRole('button', { name: /Riverside/ }).click();
  await second.getByRole('menuitem', { name: 'Clearwater Foundation' }).click();
  await expect(second.getByRole('main')).toContainText('Clearwater Foundation');

  await Promise.all([page.reload(), second.reload()]);
  await expect(navLink(page, 'Students')).toBeVisible();
  await expect(second.getByRole('main')).toContainText('Clearwater Foundation');
  await expect(navLink(second, 'Students')).toHaveCount(0);

  await second.getByRole('button', { name: /Your account/ }).click();
  await second.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(title(page)).toHaveText('Sign in');
});

test('an expired token is renewed unnoticed, and an ended session signs out', async ({ page }) => {
  await signIn(page, 'secretary');
  await unfoldSetUp(page);
  const expired = { status: 401, json: { code: 'UNAUTHENTICATED' } };
  await page.route('**/api/v1/rooms?*', (route) => route.fulfill(expired), { times: 1 });
  const renewed = page.waitForResponse('**/auth/refresh');
  await navLink(page, 'Rooms').click();
  const { accessToken } = await (await renewed).json();
  await expect(page.getByRole('table', { name: 'Rooms' })).toBeVisible();

  await page.request.post('/api/v1/auth/logout', { headers: { Authorization: `Bearer ${accessToken}` }, data: {} });
  await navLink(page, 'Students').click();
  await expect(title(page)).toHaveText('Sign in');
});

test('switching profile changes what is shown, and outlasts a reload', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const [child, guardian] = [await addPerson(admin, 'students'), await addPerson(admin, 'referents')];
  await admin('PUT', `students/${child.id}/referents/${guardian.id}`, {});
  const member = await steward.addMember({
    roles: ['secretary', 'referent'],
    records: [{ entity: 'referents', id: guardian.id }],
  });
  await signIn(page, member.email);
  await expect(navLink(page, 'Teachers')).toBeVisible();

  await page.getByRole('button', { name: /Riverside/ }).click();
  await page.getByRole('menuitem', { name: 'Parent or guardian' }).click();
  await expect(page.getByRole('region', { name: 'Your children' }).getByRole('heading', { level: 3 })).toHaveText([
    child.name,
  ]);
  await expect(navLink(page, 'Teachers')).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Your children' })).toBeVisible();
});

test('an action that fails says so, until the notice is closed', async ({ page }) => {
  await signIn(page, 'secretary');
  await page.route('**/auth/logout', (route) => route.abort());
  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  const notice = page.getByRole('alert');
  // The pointer keeps it from fading.
  await notice.hover();
  await expect(notice).toContainText('The server cannot be reached');
  await expectAccessible(page);
  await notice.getByRole('button', { name: 'Close' }).click();
  await expect(notice).toHaveCount(0);
});

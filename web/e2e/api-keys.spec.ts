import { choose, expect, inspect, signIn, test, unique } from './support';
import { section } from './support/records';

test('a member makes a narrowed key, and a manager follows and revokes it', async ({ page, otherPage, steward }) => {
  const member = await steward.addMember({ roles: ['secretary'] });
  const name = unique('<b>Sync');
  const dialog = page.getByRole('dialog');
  await signIn(page, member.email, '/account');
  await page.getByRole('link', { name: 'Manage keys' }).click();
  await expect(section(page, 'Your keys')).toContainText('No active keys');
  await expect(section(page, 'Members’ keys')).toHaveCount(0);

  await page.getByRole('button', { name: 'New key' }).click();
  await dialog.getByLabel('Name').fill(name);
  await dialog.getByLabel('Expires after').selectOption('7');
  await dialog.getByLabel('Only what I choose').check();
  await expect(dialog.getByRole('button', { name: 'Make key' })).toBeDisabled();
  await choose(page, 'Permissions', 'Students: Read Contacts');
  await dialog.getByLabel('Name').click();
  await inspect(page, 'key-form');
  await dialog.getByRole('button', { name: 'Make key' }).click();
  const key = await dialog.getByLabel('API key', { exact: true }).inputValue();
  const [, url = '', org = ''] =
    /curl (\S+).*x-org: ([\w-]+)/s.exec(await dialog.getByLabel('Try it').inputValue()) ?? [];
  const call = (address: string) => fetch(address, { headers: { Authorization: `Bearer ${key}`, 'x-org': org } });
  expect(await (await call(url)).json()).toMatchObject({ permissions: ['students.contacts.read'] });
  expect((await call(`${steward.url}/api/v1/admin/members`)).status).toBe(403);
  await inspect(page, 'key-issued');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(section(page, 'Your keys')).toContainText(name);
  expect(await page.content()).not.toContain(key);

  await signIn(otherPage, 'admin', '/api-keys');
  const row = section(otherPage, 'Members’ keys').getByRole('listitem').filter({ hasText: name });
  await expect(row).toContainText(member.name);
  await expect(row).toContainText('Last used');
  await inspect(otherPage, 'keys');
  await row.getByRole('link', { name: 'Activity' }).click();
  await expect(otherPage.getByRole('listitem').filter({ hasText: 'Access refused' })).toContainText(name);
  await otherPage.goBack();
  await row.getByRole('button', { name: 'Revoke' }).click();
  await otherPage.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(row).toHaveCount(0);
  expect((await call(url)).status).toBe(401);
  await otherPage.goto('/audit?entity=api_keys');
  await expect(otherPage.getByRole('listitem').filter({ hasText: name })).toHaveText([/key revoked/, /key made/]);
  await otherPage.getByRole('button', { name: 'Details: API key made' }).first().click();
  await inspect(otherPage, 'key-trail');

  await (await steward.api(member.email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await page.goto('/api-keys?ended=true');
  await expect(section(page, 'مفاتيحك').getByRole('listitem')).toContainText('ملغى');
  await inspect(page, 'keys-ar');
});

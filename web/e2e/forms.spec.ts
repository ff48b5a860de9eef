import type { Locator, Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { choose, clickTwice, expect, inspect, password, signIn, test, unique } from './support';
import { addPerson, section, tab, title } from './support/records';

const ngo = 'demo-ngo';
const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

test('numbers are read as their reader writes them', async ({ page, browser, steward }) => {
  const charity = steward.addTenant('complete');
  const owner = await steward.api(charity.owner);
  await owner('PATCH', 'admin/tenant', { currency: 'JOD' });
  await owner('POST', 'custom-fields', { entity: 'funds', key: 'wells', label: 'Wells', type: 'NUMBER' });
  const officer = await steward.addMember({ roles: ['finance_officer'] }, charity.owner);
  const { id } = await owner<{ id: string }>('POST', 'campaigns', { configuration: { name: 'Winter' } });
  const campaign = async () => (await owner<Schemas['Campaign']>('GET', `campaigns/${id}`)).configuration;

  await signIn(page, officer.email, '/records/funds/new/create', charity.code);
  await page.getByLabel('Name').fill('Water');
  await page.getByLabel('Wells').fill('a dozen');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Wells')).toHaveAccessibleDescription('Type a number');
  await page.getByLabel('Wells').fill('1,200');
  await button(page, 'Save').click();
  await expect(title(page)).toHaveText('Water');
  expect(await owner('GET', 'funds')).toMatchObject({ data: [{ others: { customFields: { wells: 1200 } } }] });

  await owner('PATCH', `campaigns/${id}`, { configuration: { goal: '1.000', currency: 'JOD' } });
  async function typeGoal(reader: Page, typed: string, understood: string) {
    await signIn(reader, charity.owner, `/records/campaigns/${id}`, charity.code);
    await reader.getByRole('button', { name: 'Edit' }).first().click();
    await reader.getByLabel('Goal').fill(typed);
    await expect(reader.getByRole('status').filter({ hasText: 'Read as' })).toHaveText(
      `Read as \u2068${understood}\u2069`,
    );
    await inspect(reader, `amount-${understood}`);
    await button(reader, 'Save').click();
    await expect(reader.getByLabel('Goal')).toBeHidden();
  }
  await typeGoal(page, '75,000', '75000 JOD');
  expect(await campaign()).toMatchObject({ goal: '75000.000' });
  const southAfrican = await browser.newContext({ locale: 'en-ZA', baseURL: steward.url });
  await typeGoal(await southAfrican.newPage(), '75,500', '75,5 JOD');
  await southAfrican.close();
  expect(await campaign()).toMatchObject({ goal: '75.500' });

  await page.goto('/records/campaigns?filter[configuration.goal][gte]=1');
  await page.getByLabel(/^Goal.*from/).fill('JOD 1,000');
  await expect(page).toHaveURL(/gte%5D=1000$/);
});

test('a form survives a lost answer and a second editor', async ({ page, steward }) => {
  const manager = await steward.api('project_manager', ngo);
  const { id } = await manager<{ id: string }>('POST', 'projects', { details: { name: unique('Well') } });
  const project = `projects/${id}`;
  const name = unique('Pump');
  const dialog = page.getByRole('dialog');
  await signIn(page, 'project_manager', `/records/${project}?tab=expenses`, ngo);
  await button(page, 'New expense').click();
  await dialog.getByLabel('Description').fill(name);
  await dialog.getByLabel('Amount').fill('10');
  await page.route('**/expenses', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(dialog, 'Save').click();
  await expect(dialog).toContainText('The server cannot be reached');
  await dialog.getByLabel('Amount').fill('100');
  await button(dialog, 'Save').click();
  await expect(dialog).toContainText('Your earlier attempt was saved');
  await inspect(page, 'already-saved');
  await button(dialog, 'Cancel').click();
  expect(await manager('GET', `${project}/expenses?q=${name}`)).toMatchObject({ data: [{ amount: '10.00' }] });

  const task = await manager<{ id: string }>('POST', `${project}/tasks`, { title: name });
  await tab(page, 'Tasks').click();
  await button(page, `Edit ${name}`).click();
  await dialog.getByLabel('Title').fill('Mine');
  await manager('PATCH', `${project}/tasks/${task.id}`, { title: 'Theirs', description: 'Kept' });
  await button(dialog, 'Save').click();
  await expect(dialog.getByRole('alert')).toContainText('Title: Theirs');
  await inspect(page, 'second-editor');
  await clickTwice(button(dialog, 'Save'));
  await expect(dialog).toBeHidden();
  expect(await manager('GET', `${project}/tasks/${task.id}`)).toMatchObject({ title: 'Mine', description: 'Kept' });
});

test('a double click makes one key, which Escape does not lose and History names', async ({ page, steward }) => {
  const member = await steward.addMember({ roles: ['secretary'] });
  const admin = await steward.api('admin');
  const student = await addPerson(admin, 'students');
  const dialog = page.getByRole('dialog');
  await signIn(page, member.email, '/api-keys');
  await button(page, 'New key').click();
  await dialog.getByLabel('Name').fill('Nightly');
  await dialog.getByLabel('Only what I choose').check();
  await choose(page, 'Permissions', 'Students: Write Identity');
  await dialog.getByLabel('Name').click();
  await clickTwice(button(dialog, 'Make key'));
  const key = await dialog.getByLabel('API key', { exact: true }).inputValue();
  await page.keyboard.press('Escape');
  await button(dialog, 'Done').click();
  await expect(section(page, 'Your keys').getByRole('listitem')).toHaveText([/Students: Write Identity/]);
  await inspect(page, 'key-in-words');

  const changed = await page.request.patch(`/api/v1/students/${student.id}`, {
    headers: { Authorization: `Bearer ${key}`, 'x-org': member.tenantId },
    data: { anagraphic: { nickName: 'Rani' } },
  });
  await expect(changed).toBeOK();
  await signIn(page, 'admin', `${student.path}?tab=history`);
  await expect(page.getByRole('tabpanel')).toContainText(/with the API key “.Nightly.”/);
});

test('a language picked on the sign-in page becomes the account’s', async ({ page, steward }) => {
  const member = await steward.addMember({ roles: ['secretary'] });
  await page.goto('/');
  await button(page, 'العربية').click();
  await expect(title(page)).toHaveText('تسجيل الدخول');
  await page.locator('input[name=email]').fill(member.email);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('navigation')).toContainText('الطلاب');
  const api = await steward.api(member.email);
  await expect.poll(() => api('GET', 'auth/account')).toMatchObject({ user: { preferredLang: 'ar' } });
});

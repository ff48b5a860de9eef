import type { Schemas } from '../src/api/types';
import { optionText } from '../src/i18n/optionText';
import {
  expect,
  expectAccessible,
  expectLoaded,
  expectNoSidewaysScroll,
  inspect,
  phone,
  screenshot,
  signIn,
  test,
} from './support';
import { arabicLabels } from './support/labels';
import { navLink, section, title, unfoldSetUp } from './support/records';

test('every label that the server sends has Arabic', async ({ steward }) => {
  const admin = await steward.api('admin');
  const catalog = await admin<Schemas['Catalog']>('GET', 'catalog');
  const matrix = await admin<Schemas['Matrix']>('GET', 'admin/permission-matrix');
  const roles = await admin<{ data: Schemas['Role'][] }>('GET', 'admin/roles?limit=200');
  const texts = new Set(roles.data.map((role) => optionText(role.profile)));
  JSON.stringify([catalog, matrix, roles.data.filter((role) => role.isPreset)], (key, value) => {
    if (['label', 'noun', 'description', 'title'].includes(key) && value) texts.add(value);
    if (key === 'reachLabels') for (const text of Object.values<string>(value)) texts.add(text);
    if (key === 'options') for (const choice of value) texts.add(optionText(choice));
    return value;
  });
  expect([...texts]).toEqual(expect.arrayContaining(['First name', 'Enrolled', 'All records', 'Secretary']));
  const arabic = await arabicLabels();
  expect([...texts].filter((text) => !(text in arabic))).toEqual([]);
});

test('Arabic follows the account to another browser, right to left', async ({ page, otherPage, steward }) => {
  const member = await steward.addMember({ roles: ['secretary'] });
  await signIn(page, member.email, '/account');
  await inspect(page, 'account');
  await page.getByLabel('Name in Arabic').fill('نور الهدى');
  await page.getByLabel('Language').selectOption('ar');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(title(page)).toHaveText('إعدادات الحساب');
  await screenshot(page, 'ar-account');

  await signIn(otherPage, member.email);
  await expect(title(otherPage)).toHaveText('مرحبًا، نور الهدى');
  await expect(otherPage.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(otherPage.locator('html')).toHaveAttribute('lang', 'ar');
  expect((await otherPage.getByRole('navigation').boundingBox())?.x).toBeGreaterThan(640);
  await inspect(otherPage, 'ar-home');
  await navLink(otherPage, 'الطلاب').click();
  await expect(otherPage.getByRole('columnheader', { name: 'رقم الطالب' })).toBeVisible();
  await inspect(otherPage, 'ar-list');
  await otherPage.getByRole('table').getByRole('link').first().click();
  await section(otherPage, 'الهوية').getByRole('button', { name: 'تعديل' }).click();
  await otherPage.getByLabel('الاسم الأول').fill('');
  await otherPage.getByRole('button', { name: 'حفظ' }).click();
  await expect(otherPage.getByLabel('الاسم الأول')).toHaveAccessibleDescription('هذا الحقل مطلوب');
  await inspect(otherPage, 'ar-record');
});

test('the sign-in page offers Arabic, and remembers it', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'العربية' }).click();
  await expect(title(page)).toHaveText('تسجيل الدخول');
  await page.reload();
  await expect(title(page)).toHaveText('تسجيل الدخول');
  await inspect(page, 'ar-sign-in');
});

for (const [who, card] of Object.entries({
  admin: 'Students: recently changed',
  teacher: 'Your classes',
  referent: 'Your children',
  student: 'Your details',
})) {
  test(`the home page of the ${who}`, async ({ page }) => {
    await signIn(page, who);
    await expect(section(page, card).getByRole('link').first()).toBeVisible();
    await inspect(page, `home-${who}`);
  });
}

for (const tenant of ['demo-school', 'demo-ngo']) {
  test(`every entity of ${tenant} has a list and a record page that show no id`, async ({ page, steward }) => {
    const admin = await steward.api('admin', tenant);
    const { entities } = await admin<Schemas['Catalog']>('GET', 'catalog');
    const { entities: held } = await admin<Schemas['AccessProfile']>('GET', '/api/me/access-profile');
    await signIn(page, 'admin', '/', tenant);
    await unfoldSetUp(page);
    for (const entity of entities.filter(({ key }) => Object.keys(held[key]?.scopes ?? {}).length > 0)) {
      await page.getByRole('navigation').locator(`[href="/records/${entity.key}"]`).click();
      await page.getByRole('table', { name: entity.label }).getByRole('link').first().click();
      await expect(section(page, entity.scopes[0]?.label ?? '')).toBeVisible();
      await expectLoaded(page);
      await expect(page.getByRole('main')).not.toContainText(/[0-9a-f]{8}-[0-9a-f]{4}-|could not be|not shown to you/);
      await screenshot(page, `record-${entity.key}`);
    }
  });
}

test('on a phone and by keyboard alone, from the menu to an edit', async ({ page }) => {
  await page.setViewportSize(phone);
  await signIn(page, 'secretary');
  await expect(navLink(page, 'Students')).toBeHidden();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(navLink(page, 'Students')).toBeVisible();
  await screenshot(page, 'menu-phone');
  await navLink(page, 'Students').press('Enter');
  await expect(page.getByRole('table')).toBeVisible();
  await expect(page.getByRole('main')).toBeFocused();
  await expectNoSidewaysScroll(page);
  await screenshot(page, 'list-phone');
  await page.getByRole('table').getByRole('link').first().press('Enter');
  await section(page, 'Contacts').getByRole('button', { name: 'Edit' }).press('Enter');
  await expect(page.getByLabel('Email')).toBeFocused();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await screenshot(page, 'record-phone');
});

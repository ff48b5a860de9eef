import type { Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  inspect,
  phone,
  screenshot,
  signIn,
  test,
  unique,
} from './support';
import { addPerson, navLink, section, title } from './support/records';
import type { Steward } from './support/server';

/** A class of the demo teacher's with three new pupils, so that no test depends on the demo's day. */
async function addClass(steward: Steward) {
  const [admin, teacher] = await Promise.all([steward.api('admin'), steward.api('teacher')]);
  const name = `10-${Date.now()}`;
  const { id } = await admin<{ id: string }>('POST', 'classes', { configuration: { name } });
  const own = await teacher<{ data: { id: string }[] }>('GET', 'teachers');
  await admin('PUT', `classes/${id}/teachers/${own.data[0]?.id}`, {});
  const addPupil = async (firstName: string) => {
    const anagraphic = { firstName, lastName: unique(firstName) };
    const pupil = await admin<{ id: string }>('POST', 'students', { anagraphic });
    await admin('PUT', `classes/${id}/students/${pupil.id}`, {});
    return { id: pupil.id, name: `${firstName} ${anagraphic.lastName}` };
  };
  return { admin, id, name, ada: await addPupil('Ada'), ben: await addPupil('Ben'), cem: await addPupil('Cem') };
}

const button = (page: Pick<Page, 'getByRole'>, name: string) => page.getByRole('button', { name, exact: true });

test('a teacher takes a register on a phone, and the office excuses', async ({ page, otherPage, steward }) => {
  const { admin, id, name, ada, ben, cem } = await addClass(steward);
  await page.setViewportSize(phone);
  await signIn(page, 'teacher');
  await section(page, 'Registers to take').getByRole('listitem').filter({ hasText: name }).getByRole('link').click();
  const line = (pupil: { name: string }) => page.getByRole('listitem', { name: pupil.name });
  await button(line(ada), 'Absent').click();
  await button(line(ben), 'Late').click();
  await line(ben).getByLabel('Reason').fill('Bus');

  const path = `classes/${id}/attendance/today`;
  await admin('PUT', path, { entries: [{ studentId: ben.id, status: 'excused', reason: 'Dentist' }] });
  await button(page, 'Save').click();
  await expect(line(ben)).toContainText('Saved meanwhile: Excused (Dentist)');
  await expect(line(ben).getByLabel('Reason')).toHaveValue('Bus');
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await screenshot(page, 'register-conflict');
  await button(line(ben), 'Keep theirs').click();
  await button(page, 'Save').click();
  await expect(page.getByText('Register saved')).toBeVisible();
  await expect(line(cem)).toContainText('Recorded by');
  const { entries } = await admin<Schemas['Register']>('GET', path);
  expect(entries.map(({ status }) => status)).toEqual(['absent', 'excused', 'present']);

  await signIn(otherPage, 'secretary', '/attendance');
  const absence = otherPage.getByRole('listitem').filter({ hasText: ada.name });
  await button(absence, 'Excuse').click();
  await otherPage.getByLabel('Reason').fill('Fever');
  await otherPage.keyboard.press('Enter');
  await expect(absence).toContainText(/Fever.*Recorded by.*Excused by/);
  await expectAccessible(otherPage);
  await otherPage.getByRole('tab', { name: 'Rates' }).click();
  await otherPage.getByRole('searchbox').fill(ada.name);
  await expect(otherPage.getByRole('row').nth(1)).toContainText(`${ada.name}0%`);
  await otherPage.getByRole('link', { name: ada.name }).click();
  await expect(section(otherPage, 'Day by day')).toContainText('Fever');
  await expectAccessible(otherPage);
});

test('a parent sees marks only once the teacher publishes them', async ({ page, otherPage, steward }) => {
  const { admin, id, ada, ben, cem } = await addClass(steward);
  const guardian = await addPerson(admin, 'referents');
  for (const child of [ada, ben]) await admin('PUT', `students/${child.id}/referents/${guardian.id}`, {});
  const parent = await steward.addMember({ roles: ['referent'], records: [{ entity: 'referents', id: guardian.id }] });

  await signIn(page, 'teacher', `/marks/${id}`);
  await button(page, 'New assessment').click();
  await page.getByLabel('Title').fill('Essay');
  await page.getByLabel('Maximum score').fill('20');
  await page.keyboard.press('Enter');
  const score = (pupil: { name: string }) => page.getByLabel(`${pupil.name}, Essay: Score`);
  await score(ada).click();
  await page.keyboard.type('17,5\n25\n١٢');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Nothing was saved' })).toContainText(ben.name);
  await expect(score(ben)).toHaveAccessibleDescription('Must be from 0 to 20');
  await expect(score(ben)).toBeFocused();
  await inspect(page, 'marks-grid');
  await page.keyboard.type('15');
  await page.getByLabel('Comments beside scores').check();
  await score(ben).focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('Well argued');

  const { assessments } = await admin<Schemas['MarksGrid']>('GET', `classes/${id}/marks`);
  await admin('PUT', `classes/${id}/marks`, {
    entries: [{ studentId: cem.id, assessmentId: assessments[0]?.id, score: 9 }],
  });
  await page.keyboard.press('Control+s');
  await expect(score(cem)).toHaveAccessibleDescription(/Saved meanwhile: .9/);
  await button(page, 'Save').click();
  await expect(score(cem)).toHaveValue('12');
  await expect(page.getByRole('row', { name: ada.name })).toContainText('87.5%');

  await signIn(otherPage, parent.email);
  const card = (child: { name: string }) => otherPage.getByRole('article', { name: child.name });
  await expect(card(ada)).toContainText('No marks are published yet');
  await button(page, 'Publish').click();
  await button(page.getByRole('dialog'), 'Publish').click();
  await expect(page.getByRole('columnheader', { name: 'Essay' })).toContainText('Published');
  await otherPage.reload();
  await expect(otherPage.getByRole('article')).toHaveText([/Well argued17\.5 \/ 20/, /15 \/ 20/]);

  await card(ada).getByRole('link', { name: 'All marks' }).click();
  await expect(otherPage.getByText('87.5%')).toBeVisible();
  await expectAccessible(otherPage);
  await otherPage.getByRole('link', { name: 'Report card' }).click();
  await expect(title(otherPage)).toHaveText('Report card');
  await expect(otherPage.getByRole('row', { name: 'Average' })).toContainText('87.5%');
  await expectAccessible(otherPage);
  await otherPage.emulateMedia({ media: 'print' });
  await expect(navLink(otherPage, 'Home')).toBeHidden();
  await expect(otherPage.getByRole('button')).toHaveCount(0);
});

test('an accountant invoices, and a retried payment is booked once', async ({ page, steward }) => {
  const pupil = await addPerson(await steward.api('admin'), 'students');
  await signIn(page, 'accountant', '/fees/new');
  await expect(page.getByRole('note')).toContainText('needs access to enrolment');
  await page.getByRole('searchbox').fill(pupil.name);
  await button(page, 'Select all 1').click();
  await page.getByRole('textbox', { name: 'Description' }).fill('Trip');
  await page.getByLabel('Amount').fill('333,33');
  await page.getByLabel('Discount (%)').fill('10');
  await button(page, 'Add an instalment').click();
  await expectAccessible(page);
  await button(page, 'Preview').click();
  await expect(page.getByRole('dialog').getByRole('row', { name: pupil.name })).toContainText('€300.00');
  await screenshot(page, 'fees-preview');
  await button(page, 'Issue invoices').click();
  await expect(title(page)).toHaveText('Fees');
  await expectAccessible(page);

  await page.getByRole('link', { name: pupil.name }).click();
  await button(section(page, 'Invoices'), 'Record payment').click();
  const amount = page.getByRole('dialog').getByLabel('Amount');
  await expect(amount).toBeFocused();
  await expect(amount).toHaveValue('150.00');
  await page.keyboard.type('300.01\n');
  await expect(amount).toHaveAccessibleDescription(/Must be at most 300.00/);
  await amount.fill('100,1');
  await page.route('**/payments', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('The server cannot be reached');
  await screenshot(page, 'fees-payment');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(section(page, 'Payments').getByRole('row')).toHaveText([/Amount/, /€100\.10/]);

  await button(page, 'Refund').click();
  await amount.fill('0.1');
  await page.getByLabel('Reason').fill('Change');
  await page.keyboard.press('Enter');
  await expect(section(page, 'Invoices')).toContainText('Balance €200.00');
  await inspect(page, 'fees-tab');
  await page.getByRole('link', { name: 'Statement' }).click();
  await expect(page.getByRole('row', { name: 'Closing balance' })).toContainText('€200.00');
  await expectAccessible(page);
});

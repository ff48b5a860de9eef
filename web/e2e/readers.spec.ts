import type { Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { type Api, expect, expectLoaded, inspect, screenshot, signIn, test, unique } from './support';
import { addPerson, section, tab } from './support/records';

async function open(page: Page, path: string) {
  await page.goto(path);
  await expectLoaded(page);
}

/** The kinds of one user's sensitive reads, oldest first. */
async function readsBy(admin: Api, userId: string) {
  const path = `admin/audit?event=access.sensitive_read&actorId=${userId}&withholdSensitive=true`;
  const { data } = await admin<{ data: Schemas['AuditEntry'][] }>('GET', path);
  return data.map(({ details }) => details.kind).reverse();
}

test('the trail reports a sensitive read only when one was shown', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const pupil = await addPerson(admin, 'students', { sensitive: { medicalProblems: 'Pollen allergy' } });
  const { email, userId } = await steward.addMember({ roles: ['secretary', 'auditor'] });

  await signIn(page, email);
  await expectLoaded(page);
  for (const entity of ['students', 'referents', 'teachers', 'staff']) await open(page, `/records/${entity}`);
  for (const key of ['documents', 'attendance', 'fees']) await open(page, `${pupil.path}?tab=${key}`);
  await open(page, `/audit?entity=students&recordId=${pupil.id}`);
  await expect(page.getByRole('link', { name: pupil.name }).first()).toBeVisible();
  await page.getByRole('combobox', { name: 'Record', exact: true }).fill('a');
  await expect(page.getByRole('option').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Details: Student created' }).click();
  await expect(page.getByText('Pollen allergy')).toBeHidden();
  await screenshot(page, 'trail-withheld');
  expect(await readsBy(admin, userId)).toEqual([]);

  await page.getByRole('button', { name: 'Show the sensitive values' }).click();
  await expect(page.getByText('Pollen allergy')).toBeVisible();
  await open(page, pupil.path);
  await expect(section(page, 'Sensitive')).toContainText('Pollen allergy');
  expect(await readsBy(admin, userId)).toEqual(['list', 'record']);
  await open(page, `/audit?event=access.sensitive_read&actorId=${userId}`);
  await expect(page.getByText('Sensitive data read · One record')).toBeVisible();
  await expect(page.getByText('Sensitive data read · In the audit trail')).toBeVisible();
});

test('a secretary is told who reads, before she writes, uploads or deletes', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const [pupil, guardian] = [await addPerson(admin, 'students'), await addPerson(admin, 'referents')];
  await admin('PUT', `students/${pupil.id}/referents/${guardian.id}`, {});
  const parent = await steward.addMember({ roles: ['referent'], records: [{ entity: 'referents', id: guardian.id }] });
  const asParent = await steward.api(parent.email);
  const shared = async () =>
    (await asParent<{ data: { name: string }[] }>('GET', `students/${pupil.id}/documents`)).data.map(
      ({ name }) => name,
    );

  await signIn(page, 'secretary', pupil.path);
  await expect(section(page, 'Sensitive')).toContainText(/Read by: guardians, \d+ staff/);
  await expect(section(page, 'Fees')).toContainText(/Read by: guardians, the student, \d+ staff/);
  await inspect(page, 'read-by');

  await tab(page, 'Documents').click();
  const dialog = page.getByRole('dialog');
  const pick = (name: string) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
  await pick('wrong.txt');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await pick('referral.txt');
  await expect(dialog.getByRole('checkbox', { name: 'Shown to the family' })).not.toBeChecked();
  await expect(dialog).toContainText(/Read by: \d+ staff/);
  await screenshot(page, 'upload-asks');
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(page.getByRole('checkbox', { name: 'Shown to the family: referral.txt' })).not.toBeChecked();
  await pick('letter.txt');
  await dialog.getByRole('checkbox', { name: 'Shown to the family' }).check();
  await expect(dialog).toContainText('Read by: guardians, the student');
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(page.getByRole('list', { name: 'Documents' }).getByRole('listitem')).toHaveCount(2);
  expect(await shared()).toEqual(['letter.txt']);

  await page.getByRole('button', { name: 'Rename letter.txt' }).click();
  await dialog.getByRole('textbox', { name: 'Name' }).fill('رسالة "1"');
  await dialog.getByRole('button', { name: 'Save' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download رسالة' }).click();
  expect((await download).suggestedFilename()).toMatch(/^رسالة .1.\.txt$/);

  await open(page, guardian.path);
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(dialog).toContainText(pupil.name);
  await expect(dialog).toContainText(parent.name);
  await screenshot(page, 'delete-guardian');
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  const grade = await admin<{ id: string }>('POST', 'grades', { configuration: { name: unique('Level') } });
  await admin('PATCH', `students/${pupil.id}`, { enrollment: { gradeId: grade.id } });
  await open(page, `/records/grades/${grade.id}`);
  await expect(page.getByRole('button', { name: 'Delete', exact: true })).toBeHidden();
  await page.getByRole('button', { name: 'In use' }).click();
  await expect(dialog.getByRole('listitem')).toHaveText(['Students']);
  await screenshot(page, 'in-use');
});

test('a used option is renamed, and a link outlives the field that it filters on', async ({ page, steward }) => {
  const { owner, code } = steward.addTenant();
  const admin = await steward.api(owner, code);
  const house = { entity: 'students', key: 'house', label: 'House', type: 'SELECT', options: ['Kite', 'Owl'] };
  const field = await admin<{ id: string }>('POST', 'custom-fields', house);
  await admin('POST', 'custom-fields', { entity: 'students', key: 'bus', label: 'Bus', type: 'TEXT' });
  const pupil = await addPerson(admin, 'students', { others: { customFields: { house: 'Kite' } } });

  await signIn(page, owner, '/custom-fields?entity=students', code);
  await page.getByRole('button', { name: 'Edit House' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox', { name: 'Label' }).fill('bus');
  await dialog.getByRole('textbox', { name: 'Options' }).fill('Red kite\nOwl');
  await expect(dialog.getByRole('combobox', { name: /Records that have/ })).toHaveValue('Red kite');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('textbox', { name: 'Label' })).toHaveAttribute('aria-invalid', 'true');
  await screenshot(page, 'rename-option');
  await dialog.getByRole('textbox', { name: 'Label' }).fill('House');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toBeHidden();
  await open(page, pupil.path);
  await expect(section(page, 'Other details')).toContainText('Red kite');
  await expect(section(page, 'Other details')).toContainText('Read by: guardians (once invited), 1 member of staff');

  await admin('DELETE', `custom-fields/${field.id}`);
  await open(page, '/records/students?filter[others.customFields.house]=Owl&sort=others.customFields.house');
  await expect(page.getByRole('alert')).toContainText('a field that has been deleted');
  await expect(page.getByRole('link', { name: pupil.name })).toBeVisible();
  await screenshot(page, 'lost-filter');
});

test('a teacher is told who reads comments and reasons, in Arabic too', async ({ page, steward }) => {
  const teacher = await steward.api('teacher');
  const { data } = await teacher<{ data: { id: string }[] }>('GET', 'teachers');
  const taught = await teacher<{ data: { id: string }[] }>('GET', `teachers/${data[0]?.id}/classes`);
  await signIn(page, 'teacher', `/marks/${taught.data[0]?.id}`);
  await expect(page.getByText(/^Read by: the student’s teachers, \d+ staff/)).toContainText(
    'Once published, also by: guardians, the student',
  );
  await screenshot(page, 'marks-read-by');
  await open(page, `/attendance/${taught.data[0]?.id}`);
  await expect(page.getByText(/^Read by: guardians, the student, the student’s teachers/)).toBeVisible();
  await teacher('PATCH', 'auth/account', { preferredLang: 'ar' });
  try {
    await page.reload();
    await expect(page.getByText(/^يطّلع عليه: أولياء الأمور، الطالب، معلمو الطالب/)).toBeVisible();
    await screenshot(page, 'register-read-by-ar');
  } finally {
    // Other tests share the demo's teacher.
    await teacher('PATCH', 'auth/account', { preferredLang: 'en' });
  }
});

test('a home page fills both of its columns', async ({ page, otherPage }) => {
  await signIn(page, 'executive', '/', 'demo-ngo');
  await signIn(otherPage, 'principal');
  for (const [name, home] of Object.entries({ executive: page, principal: otherPage })) {
    await expectLoaded(home);
    const cards = await home
      .getByRole('main')
      .getByRole('region')
      .evaluateAll((all) => all.map((card) => card.getBoundingClientRect().toJSON() as DOMRect));
    const columns = [...new Set(cards.map(({ left }) => left))].map((left) =>
      cards.filter((card) => card.left === left),
    );
    expect(columns).toHaveLength(2);
    const [first = 0, second = 0] = columns.map((column) => Math.max(...column.map(({ bottom }) => bottom)));
    expect(Math.abs(first - second)).toBeLessThanOrEqual(Math.max(...cards.map(({ height }) => height)) + 20);
    for (const column of columns) expect(column[0]?.top).toBe(cards[0]?.top);
    await screenshot(home, `home-${name}`);
  }
});

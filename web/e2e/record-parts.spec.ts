import { readFileSync } from 'node:fs';
import { choose, expect, expectDenied, expectLoaded, inspect, screenshot, signIn, test, unique } from './support';
import { addPerson, idOrJson, section, tab, title } from './support/records';

test('a custom field is defined, required, filled, filtered, ordered and erased', async ({ page, steward }) => {
  const { owner, code } = steward.addTenant();
  const api = await steward.api(owner, code);
  const older = await addPerson(api, 'students');
  for (const [type, label] of Object.entries({ NUMBER: 'Locker', DATE: 'Swim test', BOOLEAN: 'Takes the bus' })) {
    await api('POST', 'custom-fields', { entity: 'students', key: type.toLowerCase(), label, type });
  }
  const dialog = page.getByRole('dialog');
  const save = () => page.getByRole('button', { name: 'Save' }).click();
  await signIn(page, owner, '/custom-fields', code);
  await page.getByRole('button', { name: 'New field' }).click();
  await dialog.getByLabel('Label').fill('Blood type');
  await dialog.getByLabel('Type').selectOption('Choice');
  await dialog.getByLabel('Section').selectOption('Sensitive');
  await dialog.getByLabel('Required').check();
  await save();
  await expect(dialog.getByLabel('Options')).toHaveAccessibleDescription(/This is required/);
  await dialog.getByLabel('Options').fill('AB+\nO-');
  await screenshot(page, 'custom-field-dialog');
  await save();
  await page.getByRole('button', { name: 'Move Locker down' }).click();
  await expect(section(page, 'Other details')).toContainText(/Swim test.*Locker.*Takes the bus/);
  await inspect(page, 'custom-fields');

  await page.goto('/records/students/new/create');
  await page.getByLabel('First name').fill('Omar');
  await page.getByLabel('Last name').fill('Saleh');
  await page.getByLabel('Locker').fill('12.5');
  await page.getByLabel('Swim test').fill('2026-03-09');
  await page.getByRole('combobox', { name: 'Takes the bus' }).click();
  await page.getByRole('option', { name: 'No' }).click();
  await save();
  const bloodType = page.getByRole('combobox', { name: 'Blood type' });
  await expect(bloodType).toHaveAccessibleDescription('This is required');
  await bloodType.click();
  await page.getByRole('option', { name: 'AB+' }).click();
  await save();
  await expect(title(page)).toHaveText('Omar Saleh');
  await section(page, 'Other details').getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Locker').fill('14');
  await save();
  await expect(section(page, 'Other details')).toContainText('Swim test9 Mar 2026Locker14Takes the busNo');
  await tab(page, 'History').click();
  await expect(page.getByRole('tabpanel')).toContainText(/Locker: 12.5 changed to 14.*Blood type: AB\+/);

  await page.goto('/records/students');
  await page.getByLabel('Incomplete profiles').click();
  await expect(page.getByRole('row', { name: older.name })).toContainText(/Missing: Date of birth.*Blood type/);
  await screenshot(page, 'incomplete');
  await page.getByRole('button', { name: 'Filters' }).click();
  await choose(page, 'Add a filter', 'Blood type');
  await bloodType.click();
  await page.getByRole('option', { name: 'AB+' }).click();
  await expect(page.getByRole('table').getByRole('link')).toHaveText(['Omar Saleh']);

  await page.goto('/custom-fields');
  await page.getByRole('button', { name: 'Edit Blood type' }).click();
  await dialog.getByLabel('Options').fill('O-');
  await save();
  await expect(dialog.getByLabel('Options')).toHaveAccessibleDescription(/Must keep the values that records have/);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Delete Blood type' }).click();
  await dialog.getByRole('button', { name: 'Delete and erase values' }).click();
  await expect(section(page, 'Sensitive')).toHaveCount(0);
  await page.goto('/audit?event=custom_fields.deleted');
  await page.getByRole('button', { name: 'Details: Custom field deleted' }).click();
  await expect(page.getByRole('main')).toContainText('NameBlood typeSectionSensitiveTypeChoice');
  await expect(page.getByRole('main')).not.toContainText(idOrJson);
});

test('a photo and documents are kept on a record, and a reader only reads them', async ({
  page,
  otherPage,
  steward,
}) => {
  const student = await addPerson(await steward.api('admin'), 'students');
  const dialog = page.getByRole('dialog');
  const file = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/octet-stream', buffer });
  await signIn(page, 'admin', `${student.path}?tab=documents`);
  const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 200, height: 200 } });
  await page.getByRole('button', { name: 'Add a photo' }).click();
  await dialog.locator('[type=file]').setInputFiles(file('photo.png', Buffer.from('<svg/>')));
  await expect(dialog.getByRole('alert')).toHaveText('Must be a JPEG, PNG, GIF or WebP picture');
  await screenshot(page, 'photo');
  await dialog.locator('[type=file]').setInputFiles(file('photo.png', picture));
  await expect(page.getByRole('button', { name: 'Change the photo' }).locator('img')).toBeVisible();

  await page.getByRole('tabpanel').locator('[type=file]').setInputFiles(file('scan.png', picture));
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await page.getByText('drop them here').evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(25 * 2 ** 20 + 1)], 'huge.pdf'));
    dataTransfer.items.add(new File(['<script>alert(1)</script>'], 'page.html'));
    zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(page.getByRole('tabpanel').getByRole('alert')).toContainText(/huge.pdf.*larger than 25 MiB/);
  await page.getByRole('button', { name: 'Rename page.html' }).click();
  await dialog.getByLabel('Name').fill('../letter.html');
  await page.keyboard.press('Enter');
  await expect(dialog.getByLabel('Name')).toHaveAccessibleDescription(/without slashes/);
  await dialog.getByLabel('Name').fill('letter.html');
  await page.keyboard.press('Enter');
  await expect(dialog).toHaveCount(0);
  await inspect(page, 'documents');
  await page.getByRole('button', { name: 'Delete scan.png' }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveCount(1);

  await signIn(otherPage, 'principal', `/records/students?q=${student.name}`);
  await expect(otherPage.getByRole('table').locator('img')).toBeVisible();
  await otherPage.getByRole('link', { name: student.name }).click();
  await tab(otherPage, 'Documents').click();
  const download = otherPage.waitForEvent('download');
  await otherPage.getByRole('button', { name: 'Download letter.html' }).click();
  expect((await download).suggestedFilename()).toBe('letter.html');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('<script>alert(1)</script>');
  await expect(otherPage.getByRole('button', { name: /photo|Choose files|Rename|Delete|Move|Invite/ })).toHaveCount(0);
  await expectDenied(otherPage, '/custom-fields');
  await expectDenied(otherPage, '/rollover');

  await page.getByRole('button', { name: 'Change the photo' }).click();
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await tab(page, 'History').click();
  await expect(page.getByRole('tabpanel')).toContainText(
    /Photo: removed.*Document: removedName: scan.png.*page.html changed to letter.html/,
  );
  await expect(page.getByRole('tabpanel')).not.toContainText(idOrJson);
});

test('a family sees a document only while it is shared', async ({ page, otherPage, steward }) => {
  const { data } = await (await steward.api('referent'))<{ data: { id: string }[] }>('GET', 'students');
  const path = `/records/students/${data[0]?.id}?tab=documents`;
  const name = `${unique('letter')}.txt`;
  await signIn(page, 'admin', path);
  const upload = page.getByRole('tabpanel').locator('[type=file]');
  await upload.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from('Dear family') });
  await page.getByRole('dialog').getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Upload', exact: true }).click();
  const sharing = page.getByRole('checkbox', { name: `Shown to the family: ${name}` });
  await expect(sharing).toBeChecked();

  await signIn(otherPage, 'referent', path);
  const row = otherPage.getByRole('listitem').filter({ hasText: name });
  await expect(row.getByRole('button')).toHaveAccessibleName(`Download ${name}`);
  await expect(row).not.toContainText('Uploaded by');

  const saved = page.waitForResponse((answer) => answer.request().method() === 'PATCH');
  await sharing.click();
  await saved;
  await otherPage.reload();
  await expect(otherPage.getByRole('tabpanel')).toBeVisible();
  await inspect(otherPage, 'family-documents');
  await expect(row).toHaveCount(0);
  await screenshot(page, 'sharing');
});

test('study plans start from a preset, and are searched, sorted and edited', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const { id } = await admin<{ id: string }>('POST', 'curricula', { configuration: { name: unique('Core') } });
  const dialog = page.getByRole('dialog');
  const rows = page.getByRole('table', { name: 'Study plans' }).locator('tbody tr');
  await signIn(page, 'admin', `/records/curricula/${id}?tab=study-plans`);
  await page.getByRole('button', { name: 'Start from a preset' }).click();
  await dialog.getByLabel('Preset').selectOption('Primary');
  await choose(page, 'Grade', 'Grade 3');
  await screenshot(page, 'preset');
  await dialog.getByRole('button', { name: 'Add these subjects' }).click();
  await page.getByRole('button', { name: 'New study plan' }).click();
  await dialog.getByLabel('Subject').fill('Chess');
  await dialog.getByLabel('Hours a week').fill('200');
  await page.keyboard.press('Enter');
  await expect(dialog.getByLabel('Hours a week')).toHaveAccessibleDescription('Must be at most 168');
  await dialog.getByLabel('Hours a week').fill('0.5');
  await page.keyboard.press('Enter');
  await expect(rows).toHaveCount(9);
  await page.getByRole('button', { name: 'Hours a week' }).click();
  await expect(rows.first()).toContainText('Chess');
  await inspect(page, 'study-plans');
  await page.getByRole('searchbox').fill('math');
  await expect(rows).toHaveText(['MathematicsGrade 35']);
  await page.getByRole('button', { name: 'Edit Mathematics' }).click();
  await dialog.getByLabel('Hours a week').fill('6');
  await page.keyboard.press('Enter');
  await tab(page, 'History').click();
  await expect(page.getByRole('tabpanel')).toContainText(
    'Subject: MathematicsGrade: Grade 3Hours a week: 5 changed to 6',
  );
});

test('registers, marks and payments read as words in the audit trail', async ({ page, steward }) => {
  type Made = { id: string };
  const { owner, code } = steward.addTenant();
  const api = await steward.api(owner, code);
  const [ada, ben] = [await addPerson(api, 'students'), await addPerson(api, 'students')];
  const group = await api<Made>('POST', 'classes', { configuration: { name: 'Owls' } });
  for (const { id } of [ada, ben]) await api('PUT', `classes/${group.id}/students/${id}`, {});
  const entries = [
    { studentId: ada.id, status: 'late' },
    { studentId: ben.id, status: 'present' },
  ];
  await api('PUT', `classes/${group.id}/attendance/${new Date().toISOString().slice(0, 10)}`, { entries });
  const quiz = await api<Made>('POST', `classes/${group.id}/assessments`, { title: 'Fractions', maxScore: 10 });
  await api('POST', `students/${ada.id}/marks`, { assessmentId: quiz.id, score: 7 });
  const invoice = await api<Made>('POST', `students/${ada.id}/invoices`, {
    description: 'Trip',
    amount: '80.00',
    currency: 'EUR',
  });
  await api('POST', `students/${ada.id}/payments`, { invoiceId: invoice.id, amount: '30.50' });

  await signIn(page, owner, '/audit?entity=students', code);
  for (const event of ['Payment created', 'Invoice created', 'Mark created', 'Assessment created', 'Register taken']) {
    await page.getByRole('button', { name: `Details: ${event}` }).click();
  }
  await expectLoaded(page);
  await expect(page.getByRole('main')).toContainText(
    /Amount€30.50.*AssessmentFractionsScore7.*TitleFractions.*Late1Present1ClassOwls/,
  );
  await expect(page.getByRole('main')).not.toContainText(idOrJson);
  await screenshot(page, 'audit-rows');
});

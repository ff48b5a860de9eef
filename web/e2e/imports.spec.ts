import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectDenied, inspect, signIn, test } from './support';
import { navLink, section, title } from './support/records';
import { zipOf } from './support/zip';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const goesInto = (page: Page, heading: string) => page.getByLabel(`“${heading}” goes into`);
const lines = (...rows: string[]) => `${rows.join('\r\n')}\r\n`;

const pick = (page: Page, content: string | Buffer, name = 'list.csv') =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function download(page: Page, click: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), click()]);
  return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
}

test('a spreadsheet is imported once however often it is sent, and leaves with the list’s search', async ({
  page,
  steward,
}) => {
  const school = steward.addTenant();
  await signIn(page, school.owner, '/records/students', school.code);
  await button(page, 'Import from a spreadsheet').click();
  const template = await download(page, () => button(page, 'CSV').click());
  expect(template.content.toString()).toContain('First name,Last name');
  await inspect(page, 'import-file');

  const pupils = (city: string) =>
    lines(
      'Student ID;Forename;Surname;DOB;City;Parent name;Parent email',
      `007;Lina;Farouk;24.03.2015;${city};Samir Farouk;samir@family.example`,
      '008;Tomas;Vesely;05.11.2014;Brno;Eva Vesely;eva@family.example',
    );
  await pick(page, pupils('Aswan'));
  await expect(goesInto(page, 'Surname')).toHaveValue('anagraphic.lastName');
  await button(page, 'Show the preview').click();
  await expect(section(page, 'The first rows, as read').getByRole('row').nth(2)).toContainText(
    '008TomasVesely5 Nov 2014',
  );
  await inspect(page, 'import-preview');
  await button(page, 'Import 2 rows').click();
  await expect(page.getByText('New: 2. Updated: 0.')).toBeVisible();
  await inspect(page, 'import-done');
  await page.getByRole('link', { name: 'Go to Students' }).click();
  await expect(page.getByRole('table').getByRole('link')).toHaveCount(2);

  await page.getByRole('searchbox').fill('Vesely');
  await expect(page.getByRole('table').getByRole('link')).toHaveCount(1);
  await button(page, 'Export').click();
  const exported = await download(page, () => page.getByRole('menuitem', { name: 'CSV' }).click());
  expect(exported.content.toString().match(/Vesely|Farouk/g)).toEqual(['Vesely']);

  await button(page, 'Import').click();
  await pick(page, pupils('Aswan'));
  await button(page, 'Show the preview').click();
  await expect(section(page, 'What would happen')).toContainText('There is nothing to import');
  await pick(page, pupils('Luxor'));
  await expect(section(page, 'Row by row').getByRole('row').last()).toHaveText('Row 2Lina FaroukCity');
  await expect(button(page, 'Import one row')).toBeVisible();

  await navLink(page, 'Audit trail').click();
  await expect(page.getByRole('main').getByText('File imported')).toHaveCount(1);
});

test('matches and answers outlast a file that is corrected on disk', async ({ page, steward }, { outputDir }) => {
  const school = steward.addTenant();
  const path = `${outputDir}/pupils.csv`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(
    path,
    lines('First name,Kin,Born,Nickname,Email,Grade', 'Maya,Okafor,03/04/2015,May,maya.example,Year 4'),
  );
  await signIn(page, school.owner, '/imports/students', school.code);
  await page.locator('input[type=file]').setInputFiles(path);

  await expect(goesInto(page, 'Kin')).toHaveValue('');
  await goesInto(page, 'Kin').selectOption('anagraphic.firstName');
  await expect(button(page, 'Show the preview')).toBeDisabled();
  await goesInto(page, 'Kin').selectOption('anagraphic.lastName');
  await goesInto(page, 'Born').selectOption('anagraphic.dateOfBirth');
  await goesInto(page, 'Nickname').selectOption('');
  await inspect(page, 'import-columns');
  await button(page, 'Show the preview').click();

  await expect(page.getByRole('heading', { name: /Is .03\/04\/2015. 3 April or 4 March\?/ })).toBeVisible();
  await inspect(page, 'import-question');
  // Its columns have moved too. Until it is chosen again, the page goes on with the file as it was.
  writeFileSync(
    path,
    lines('Kin,First name,Born,Nickname,Email,Grade', 'Okafor,Maya,03/04/2015,May,maya@pupil.example,Year 4'),
  );
  await button(page, '4 March (month first)').click();
  await expect(page.getByLabel('Dates')).toHaveValue('mdy');
  await button(page, 'Add them').click();
  await expect(section(page, 'What to correct').getByRole('row').last()).toHaveText(/Row 2Email.*email address/);
  await inspect(page, 'import-errors');

  await page.locator('input[type=file]').setInputFiles(path);
  await expect(section(page, 'What would happen')).toContainText(/Columns left out: .Nickname/);
  await button(page, 'Import one row').click();
  await expect(page.getByText('The import is complete')).toBeVisible();
  const owner = await steward.api(school.owner);
  expect(await owner('GET', 'students')).toMatchObject({
    data: [{ anagraphic: { firstName: 'Maya', lastName: 'Okafor', dateOfBirth: '2015-03-04', nickName: null } }],
  });
});

test('a roster shows whom it would withdraw, and can be downloaded', async ({ page, steward }) => {
  const roster = (...students: string[]) =>
    zipOf({
      'users.csv': lines(
        'sourcedId,status,dateLastModified,role,givenName,familyName',
        't1,,,teacher,Hana,Sato',
        ...students.map((name) => `${name},,,student,${name},Brandt`),
      ),
    });
  const school = steward.addTenant();
  await signIn(page, school.owner, '/', school.code);
  await navLink(page, 'Import data').click();
  await expect(title(page)).toHaveText('Import data');
  await inspect(page, 'imports');
  await page.getByRole('link', { name: 'Import a roster' }).click();
  await expect(title(page)).toHaveText('Import a roster');
  await pick(page, roster('Ida', 'Jonas'), 'roster.zip');
  await expect(page.getByRole('row', { name: 'Students 2 0 0' })).toBeVisible();
  await button(page, 'Import the roster').click();
  await button(page, 'Import another file').click();

  await pick(page, roster('Ida'), 'roster.zip');
  await expect(section(page, 'Would be ended or withdrawn (1)')).toContainText('Jonas BrandtThe student is withdrawn');
  await expect(button(page, 'Import the roster')).toBeDisabled();
  await inspect(page, 'import-roster');
  await page.getByLabel('I have checked').check();
  await button(page, 'Import the roster').click();
  await expect(section(page, 'Ended or withdrawn (1)')).toContainText('Jonas Brandt');
  const { name, content } = await download(page, () => button(page, 'Download as OneRoster').click());
  expect(name).toMatch(/^roster-.*\.zip$/);
  expect(content.toString('latin1')).toContain('manifest.csv');
});

test('in Arabic, every field has its name, and a Stripe file needs no matching', async ({ page, steward }) => {
  const charity = steward.addTenant('complete');
  const owner = await steward.api(charity.owner);
  await owner('PATCH', 'auth/account', { preferredLang: 'ar' });
  await signIn(page, charity.owner, '/imports/students', charity.code);
  await pick(page, lines('الاسم الأول,اسم العائلة,ملاحظة المكتب', 'ليلى,حداد,جديدة'));
  const fields = page.getByRole('table').getByRole('combobox').first();
  await expect(fields).toContainText('ولي الأمر 2: الهاتف');
  expect((await fields.textContent())?.replaceAll('Steward', '')).not.toMatch(/[a-z]/i);
  await inspect(page, 'ar-import-columns');

  await page.goto('/imports/donations');
  await pick(
    page,
    lines(
      'id,Created (UTC),Amount,Amount Refunded,Currency,Fee,Status,Customer Email,Card Name',
      'ch_1,2025-02-03 10:15,40.00,0.00,eur,0.85,Paid,nadia@donor.example,Nadia Karam',
      'ch_2,2025-02-04 09:00,15.00,0.00,eur,0.00,Failed,omar@donor.example,Omar Saleh',
    ),
  );
  await expect(page.getByRole('note')).toContainText(/Stripe.*كمسودات/);
  await expect(section(page, 'صفًا صفًا')).toContainText(/الصف 3.*حالته «.Failed.»/);
  await inspect(page, 'ar-import-preview');
  await button(page, 'استيراد صف واحد').click();
  await expect(page.getByText('اكتمل الاستيراد')).toBeVisible();
  expect(await owner('GET', 'donations')).toMatchObject({ data: [{ details: { amount: '40.00', status: 'draft' } }] });
});

test('a teacher sees no import', async ({ page }) => {
  await signIn(page, 'teacher', '/records/students');
  await expect(page.getByRole('table')).toBeVisible();
  await expect(page.getByText('Import')).toHaveCount(0);
  for (const path of ['/imports', '/imports/students', '/imports/roster']) await expectDenied(page, path);
});

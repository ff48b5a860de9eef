import type { Page } from '@playwright/test';
import { clickTwice, emailOf, expect, inspect, password, screenshot, test as shared, signIn } from './support';
import { navLink, section } from './support/records';
import { Steward } from './support/server';
import { zipOf } from './support/zip';

const button = (page: Pick<Page, 'getByRole'>, name: string) => page.getByRole('button', { name, exact: true });
const lines = (...rows: string[]) => `${rows.join('\r\n')}\r\n`;
const pick = (page: Page, content: string | Buffer, name = 'pupils.csv') =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

// The README's first command in an empty folder: a server that no other file's tests have touched.
const test = shared.extend({
  steward: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const steward = await Steward.start();
      await use(steward);
      await steward.stop();
    },
    { scope: 'worker' },
  ],
});

test('a newcomer imports their own list of pupils, corrects it, and takes a register', async ({ page }) => {
  const list = (thirdBirth: string) =>
    lines(
      'Class list, Autumn,,,,,,',
      '',
      'Pupil No,Surname,Forename,D.O.B.,Year group,Class,Parent,Parent mobile',
      'A-1,Wren,Ida,24/03/2019,2,Otters,Pat Wren,07700 900123',
      'A-2,Wren,Tom,05/11/2018,2,Otters,Pat Wren,+44 7700 900123',
      `,Haddad,Lina,${thirdBirth},2,Otters,,`,
      'A-4,Vale,Omar,17/01/2018,3,Herons,,',
    );
  await page.goto('/');
  await page.getByLabel('Email').fill(emailOf('admin'));
  await page.getByLabel('Password', { exact: true }).fill(password);
  await button(page, 'Sign in').click();
  await page.getByRole('button', { name: /Riverside/ }).click();
  await navLink(page, 'Import data').click();
  await page
    .getByRole('main')
    .getByRole('link', { name: /Students/ })
    .click();
  await pick(page, list(''));
  await button(page, 'Show the preview').click();
  await button(page, 'Add them').click();
  await screenshot(page, 'newcomer-preview');
  await clickTwice(button(page, 'Import 4 rows'));
  await expect(page.getByText('New: 4. Updated: 0.')).toBeVisible();

  await button(page, 'Import another file').click();
  await pick(page, lines('Pupil No,Surname,Forename,D.O.B.', 'A-1,Moss,Ben,15/02/2019'));
  await button(page, 'Show the preview').click();
  await expect(section(page, 'What to correct')).toContainText(/Ben Moss.* the number or the id of .Ida Wren/);
  await pick(page, list('30/06/2019'));
  await button(page, 'Show the preview').click();
  await expect(section(page, 'Are these people already in Steward?')).toContainText('Row 6Lina Haddad');
  await expect(button(page, 'Continue')).toBeDisabled();
  await page.getByLabel('Row 6 is').selectOption('different');
  await inspect(page, 'newcomer-question');
  await button(page, 'Continue').click();
  await expect(page.getByRole('tab', { name: 'New (1)' })).toBeVisible();
  await button(page, 'Change the answers').click();
  await page.getByLabel('Row 6 is').selectOption('same');
  await button(page, 'Continue').click();
  await expect(section(page, 'Row by row').getByRole('row').last()).toHaveText('Row 6Lina HaddadDate of birth');
  await screenshot(page, 'newcomer-answered');
  await button(page, 'Import one row').click();
  await expect(page.getByText('New: 0. Updated: 1.')).toBeVisible();

  await navLink(page, 'Attendance').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Attendance');
  await screenshot(page, 'newcomer-attendance');
  await section(page, 'Registers').getByRole('listitem').filter({ hasText: 'Otters' }).getByRole('link').click();
  const pupil = (name: string) => page.getByRole('listitem', { name });
  await expect(page.getByRole('button', { name: 'Absent', exact: true })).toHaveCount(3);
  await button(pupil('Tom Wren'), 'Absent').click();
  await button(page, 'Save').click();
  await expect(page.getByText('Register saved')).toBeVisible();
  await page.reload();
  await expect(pupil('Lina Haddad')).toContainText('Recorded by');
  await expect(button(pupil('Tom Wren'), 'Absent')).toHaveAttribute('aria-pressed', 'true');
  await screenshot(page, 'newcomer-register');
});

test('questions and warnings about people are in Arabic', async ({ page, steward }) => {
  const school = steward.addTenant();
  const owner = await steward.api(school.owner);
  await owner('PATCH', 'auth/account', { preferredLang: 'ar' });
  for (const firstName of ['ليلى', 'عبد الله']) {
    await owner('POST', 'students', { anagraphic: { firstName, lastName: 'حداد' } });
  }
  await signIn(page, school.owner, '/imports/students', school.code);
  await pick(
    page,
    lines(
      'الاسم الأول,اسم العائلة,تاريخ الميلاد,الصف,الفصل,Status',
      'ليلى,حداد,2019-03-24,البراعم,الياسمين,',
      'عبدالله,حداد,2018-05-20,الصف الأول,الياسمين,applicant',
    ),
  );
  await button(page, 'عرض المعاينة').click();
  await button(page, 'كلهم الأشخاص أنفسهم').click();
  await inspect(page, 'ar-namesakes');
  await button(page, 'متابعة').click();
  await button(page, 'أضفها').click();
  const messages = page.getByRole('main').locator('td[data-long] bdi');
  await expect(messages.filter({ hasText: 'الطالب متقدّم' })).toBeVisible();
  await expect(messages.filter({ hasText: 'بلا ترتيب' })).toHaveText(/البراعم/);
  await screenshot(page, 'ar-namesakes-preview');

  await page.goto('/imports/roster');
  const users = lines('sourcedId,givenName,familyName', 's,سارة,نصر', 'g,هدى,نصر');
  await pick(page, zipOf({ 'users.csv': users, 'enrollments.csv': lines('sourcedId,user,class', 'e,s,c') }), 'r.zip');
  await expect(messages.filter({ hasText: 'ينقص' })).toHaveText([/classSourcedId/, /userSourcedId/]);
  const roster = zipOf({
    'users.csv': users,
    'roles.csv': lines('userSourcedId,role,endDate', 's,student,2020-06-30'),
    'relationships.csv': lines('userSourcedId,relationshipUserSourcedId,relationshipRole', 's,g,'),
  });
  await pick(page, roster, 'r.zip');
  await expect(messages.filter({ hasText: 'انتهى دور' })).toHaveText(/سارة نصر.*30.*06.*2020/);
  await expect(messages.filter({ hasText: 'بلا صفة' })).toBeVisible();
  await inspect(page, 'ar-roster-warnings');
});

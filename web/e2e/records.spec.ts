import { choose, expect, expectAccessible, screenshot, signIn, test, unique } from './support';
import { addPerson, section, tab, title } from './support/records';

test('a list keeps its search, filters, sort and page in the address', async ({ page }) => {
  await signIn(page, 'secretary', '/records/students');
  const names = page.getByRole('table').getByRole('link');
  const first = await names.first().innerText();
  await page.getByRole('button', { name: 'Name', exact: true }).click();
  await expect(names.first()).not.toHaveText(first);
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page.getByText(/^26–50 of/)).toBeVisible();
  const onSecondPage = await names.first().innerText();
  await page.reload();
  await expect(names.first()).toHaveText(onSecondPage);

  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByRole('combobox', { name: 'Grade' }).click();
  const grade = await page.getByRole('option').first().innerText();
  await page.getByRole('option').first().click();
  await expect(page.getByText(/^1–\d+ of \d\d?$/)).toBeVisible();
  await page.reload();
  await expect(page.getByRole('combobox', { name: 'Grade' })).toHaveValue(grade);
  await expect(page.getByRole('cell', { name: grade, exact: true })).toHaveCount(await names.count());
  await expectAccessible(page);
  await screenshot(page, 'list-filtered');

  await page.getByRole('searchbox').fill('nobody-has-this-name');
  await expect(page.getByText('Try fewer words')).toBeVisible();
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(names.first()).toHaveText(first);
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('creating, editing, reading the history of and deleting a record', async ({ page }) => {
  const lastName = unique('Saleh');
  await signIn(page, 'admin', '/records/students');
  await page.getByRole('button', { name: 'New student' }).click();
  await page.getByLabel('First name').fill('Omar');
  await page.getByLabel('Email').fill('no-address');
  await section(page, 'Contacts').getByRole('button', { name: 'Add' }).click();
  const contact = page.getByRole('group', { name: 'Emergency contacts' });
  await contact.getByLabel('Name').fill('Aunt Huda');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByLabel('Last name')).toBeFocused();
  await expect(page.getByLabel('Last name')).toHaveAccessibleDescription('This is required');
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription('Must be an email address');
  await expect(contact.getByLabel('Phone')).toHaveAccessibleDescription('This is required');
  await expectAccessible(page);
  await screenshot(page, 'create-errors');

  await page.getByLabel('Last name').fill(lastName);
  await page.getByLabel('Email').fill('omar@test.example');
  await contact.getByLabel('Phone').fill('+44 1234');
  await choose(page, 'Grade', 'Grade 3');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(title(page)).toHaveText(`Omar ${lastName}`);
  await expect(section(page, 'Enrolment').getByRole('link', { name: /3/ })).toBeVisible();
  await expect(section(page, 'Contacts')).toContainText('Aunt Huda · +44 1234');
  await expect(section(page, 'Identity').getByText('Missing')).toHaveCount(2);

  await section(page, 'Identity').getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Date of birth').fill('2015-03-09');
  await page.getByRole('link', { name: 'Home', exact: true }).click();
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(section(page, 'Identity')).toContainText('9 Mar 2015');
  await expect(section(page, 'Identity').getByText('Missing')).toHaveCount(1);
  await expect(section(page, 'Identity').getByRole('button', { name: 'Edit' })).toBeFocused();

  await tab(page, 'History').click();
  await expect(page.getByRole('tabpanel')).toContainText(/Changed by Hana.*Date of birth: 9 Mar 2015.*Created by Hana/);
  await expectAccessible(page);
  await screenshot(page, 'history');

  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('searchbox').fill(lastName);
  await expect(page.getByText('Try fewer words')).toBeVisible();
});

test('a stale edit keeps what was typed and what the other person changed', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const student = await addPerson(admin, 'students');
  const identity = section(page, 'Identity');
  await signIn(page, 'secretary', student.path);
  await identity.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Nickname').fill('Mine');
  await admin('PATCH', `students/${student.id}`, { anagraphic: { nickName: 'Theirs', nationality: 'Omani' } });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(identity.getByRole('alert')).toContainText('Nickname: Theirs');
  await expect(page.getByLabel('Nickname')).toHaveValue('Mine');
  await expect(page.getByLabel('Nationality')).toHaveValue('Omani');
  expect(await admin('GET', `students/${student.id}`)).toMatchObject({ anagraphic: { nickName: 'Theirs' } });
  await screenshot(page, 'stale');

  // A change to another section is no reason to ask again.
  await admin('PATCH', `students/${student.id}`, { contacts: { homeCity: 'Muscat' } });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(identity.getByRole('button', { name: 'Edit' })).toBeVisible();
  expect(await admin('GET', `students/${student.id}`)).toMatchObject({
    anagraphic: { nickName: 'Mine', nationality: 'Omani' },
    contacts: { homeCity: 'Muscat' },
  });
});

test('a secretary admits an applicant once, although the first answer is lost', async ({ page, steward }) => {
  const lastName = unique('Nasser');
  await signIn(page, 'secretary', '/records/students');
  await expect(page.getByRole('button', { name: 'New student' })).toHaveCount(0);
  await page.getByRole('button', { name: 'Admit an applicant' }).click();
  await page.getByLabel('First name').fill('Dana');
  await page.getByLabel('Last name').fill(lastName);
  await page.route('**/students/admissions?*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(section(page, 'Enrolment')).toContainText('Applicant');
  await page.getByRole('link', { name: 'Home', exact: true }).click();
  await expect(section(page, 'Applicants waiting')).toContainText(lastName);
  const admin = await steward.api('admin');
  expect(await admin('GET', `students?q=${lastName}`)).toMatchObject({ meta: { total: 1 } });
});

test('a guardian is linked by name, and the link is changed and removed from the other end', async ({
  page,
  steward,
}) => {
  const admin = await steward.api('admin');
  const [student, guardian] = [await addPerson(admin, 'students'), await addPerson(admin, 'referents')];
  const dialog = page.getByRole('dialog');
  await signIn(page, 'secretary', student.path);
  await section(page, 'Guardians').getByRole('button', { name: 'Add' }).click();
  await choose(page, 'Name', guardian.name);
  await dialog.getByLabel('Relationship').fill('Mother');
  await dialog.getByLabel('From').fill('2020-01-02');
  await dialog.getByLabel('Until').fill('2020-01-01');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByLabel('Until')).toHaveAccessibleDescription('Must be after the start date');
  await expectAccessible(page);
  await screenshot(page, 'link');
  await dialog.getByLabel('Until').fill('');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await section(page, 'Guardians').getByRole('link', { name: guardian.name }).click();

  await page.getByRole('button', { name: `Change the link to ${student.name}` }).click();
  await dialog.getByLabel('May edit').check();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(section(page, 'Children')).toContainText('May edit');
  expect(await admin('GET', `students/${student.id}/referents`)).toMatchObject({
    data: [{ relationship: 'mother', canWrite: true, validFrom: '2020-01-02' }],
  });
  await page.getByRole('button', { name: `Remove ${student.name}` }).click();
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(section(page, 'Children')).toContainText('None yet');

  await page.goto(student.path);
  await tab(page, 'History').click();
  await expect(page.getByRole('tabpanel')).toContainText(`Guardians: ${guardian.name} (removed)`);
});

test('hostile text stays text', async ({ page, steward }) => {
  const firstName = '<img src=x onerror=alert(1)>';
  const lastName = `<b>{{name}}$t(yes)</b>${unique('')}`;
  const notes = '<script>alert(1)</script>';
  const student = await addPerson(await steward.api('admin'), 'students', {
    anagraphic: { firstName, lastName },
    scoring: { notes },
  });
  await signIn(page, 'admin', `/records/students?q=${encodeURIComponent(lastName)}`);
  await page.getByRole('link', { name: `${firstName} ${lastName}` }).click();
  await expect(page).toHaveURL(student.path);
  await expect(section(page, 'Marks')).toContainText(notes);
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog').getByRole('heading')).toHaveText(`Delete ${firstName} ${lastName}?`);
  await expect(page.locator('img[src="x"], main script, main b')).toHaveCount(0);
});

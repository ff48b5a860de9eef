import { choose, expect, expectAccessible, inspect, password, screenshot, signIn, test, unique } from './support';
import { addPerson, section, tab } from './support/records';

test('an applicant is enrolled, moved and withdrawn, and the history tells it', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const student = await addPerson(admin, 'students', { enrollment: { status: 'applicant' } });
  const className = unique('Owls');
  await admin('POST', 'classes', { configuration: { name: className } });
  const dialog = page.getByRole('dialog');
  const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click();
  await signIn(page, 'secretary', student.path);
  await press('Enrol');
  await dialog.getByLabel('First day').fill('2020-09-01');
  await choose(page, 'Grade', 'Grade 3');
  await choose(page, 'Class to join', className);
  await press('Enrol');
  await expect(section(page, 'Classes')).toContainText(className);

  await press('Move');
  await expect(dialog.getByLabel('Moves on')).toBeFocused();
  await press('Move');
  await expect(dialog.getByRole('alert')).toHaveText('Choose another year, grade, department or class.');
  await choose(page, 'Grade', 'Grade 4');
  await dialog.getByRole('combobox', { name: 'Class to leave' }).click();
  await page.getByRole('option', { name: className }).click();
  await inspect(page, 'move');
  await press('Move');
  await expect(section(page, 'Classes')).toContainText('Ended');

  await press('Withdraw');
  await dialog.getByLabel('Note').fill('Moved abroad');
  const today = await dialog.getByLabel('Leaves on').inputValue();
  await dialog.getByLabel('Leaves on').fill('2019-01-01');
  await press('Withdraw');
  await expect(dialog.getByLabel('Leaves on')).toHaveAccessibleDescription('Must not be before the day they enrolled');
  await dialog.getByLabel('Leaves on').fill(today);
  await press('Withdraw');
  await tab(page, 'Enrolment history').click();
  await expect(page.getByRole('tabpanel')).toContainText(
    /Withdrawn.*Moved abroad.*Moved.*Grade 4.*Enrolled1 Sept? 2020.*Grade 3Owls/,
  );
  await screenshot(page, 'enrolment-history');
});

test('a year is rolled over once, when no student is flagged and the preview still holds', async ({
  page,
  steward,
}) => {
  const { owner, code } = steward.addTenant();
  const api = await steward.api(owner, code);
  const add = async (entity: string, configuration: object) =>
    (await api<{ id: string }>('POST', entity, { configuration })).id;
  await add('academic_years', { name: 'Old', startsOn: '2030-09-01', endsOn: '2031-06-30', isCurrent: true });
  const next = await add('academic_years', { name: 'New', startsOn: '2031-09-01', endsOn: '2032-06-30' });
  const [lower, upper] = [
    await add('grades', { name: 'Lower', sortOrder: 1 }),
    await add('grades', { name: 'Upper', sortOrder: 2 }),
  ];
  const enrol = (gradeId: string) => addPerson(api, 'students', { enrollment: { gradeId } });
  const [promoted, repeating] = [await enrol(lower), await enrol(lower), await enrol(upper)];
  const dialog = page.getByRole('dialog');
  const review = page.getByRole('button', { name: 'Review and roll over' });
  await signIn(page, owner, '/rollover', code);
  await expect(page.getByRole('alert')).toContainText('1 student has no next grade');
  await expect(review).toBeDisabled();
  await page.getByLabel(`Decision for ${repeating.name}`).selectOption('Repeat the grade');
  await inspect(page, 'rollover');
  await page.getByRole('button', { name: 'Show these students' }).click();
  await expect(section(page, 'By student').getByRole('listitem')).toHaveText([/Upper.*Needs a decision/]);
  await page.getByLabel('Decision for Upper').selectOption('Graduate');
  await review.click();

  await enrol(lower);
  await dialog.getByRole('button', { name: 'Roll over' }).click();
  await expect(dialog.getByRole('alert')).toContainText('changed since the preview');
  await screenshot(page, 'rollover-stale');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(section(page, 'Preview')).toContainText('Promote2');
  await review.click();
  await dialog.getByRole('button', { name: 'Roll over' }).click();
  await expect(page.getByRole('region', { name: /has been rolled over/ })).toContainText(
    'Promote2Repeat the grade1Graduate1',
  );
  await expect(review).toHaveCount(0);
  await screenshot(page, 'rollover-done');
  expect(await api('GET', `students/${promoted.id}`)).toMatchObject({
    enrollment: { gradeId: upper, academicYearId: next },
  });
  expect(await api('GET', `academic_years/${next}`)).toMatchObject({ configuration: { isCurrent: true } });
});

test('a guardian of two is invited from their record, once', async ({ page, steward }) => {
  const admin = await steward.api('admin');
  const email = `${unique('parent')}@test.example`;
  const guardian = await addPerson(admin, 'referents', { contacts: { email } });
  const [elder, younger] = [await addPerson(admin, 'students'), await addPerson(admin, 'students')];
  await admin('PUT', `students/${elder.id}/referents/${guardian.id}`, { relationship: 'father', canWrite: true });
  const dialog = page.getByRole('dialog');
  const invite = page.getByRole('button', { name: 'Invite', exact: true });
  await signIn(page, 'admin', younger.path);
  await invite.click();
  await expect(dialog.getByLabel('Email')).toBeEmpty();
  await expect(dialog).toContainText('Student');
  await page.keyboard.press('Escape');
  await section(page, 'Guardians').getByRole('button', { name: 'Add' }).click();
  await choose(page, 'Name', guardian.name);
  await dialog.getByLabel('Contact order').fill('2');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await section(page, 'Guardians').getByRole('link', { name: guardian.name }).click();
  await expect(section(page, 'Children')).toContainText('Relationship: Father');
  await expect(section(page, 'Children')).toContainText('Contact order: 2');

  await invite.click();
  await expect(dialog).toContainText('Joins as: Parent or guardian');
  await expectAccessible(page);
  await screenshot(page, 'record-invite');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await invite.click();
  await expect(dialog).toContainText('is pending until');
  await dialog.getByRole('button', { name: /new link/i }).click();
  const token = (await dialog.getByLabel('Invite link').inputValue()).split('#token=')[1];
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(
    await page.request.post('/api/v1/invites/accept', {
      data: { token, firstName: 'Rami', lastName: 'Haddad', password },
    }),
  ).toBeOK();
  expect(await (await steward.api(email))('GET', 'students')).toMatchObject({ meta: { total: 2 } });

  // The account is found by its link to the record, not by the address.
  await admin('PATCH', `referents/${guardian.id}`, { contacts: { email: null } });
  await page.reload();
  await invite.click();
  await expect(dialog).toContainText(/already has an account.*Rami Haddad/);
});

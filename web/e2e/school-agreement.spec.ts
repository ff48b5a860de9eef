import type { Page } from '@playwright/test';
import { choose, expect, inspect, screenshot, signIn, test, unique } from './support';
import { section } from './support/records';
import type { Steward } from './support/server';

const day = (after: number) => new Date(Date.now() + after * 86_400_000).toISOString().slice(0, 10);
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

/** Two years, each with a class of one name, and two pupils of one name in this year's lower class. */
async function addSchool(steward: Steward) {
  const admin = await steward.api('admin');
  const add = async (entity: string, configuration: object) =>
    (await admin<{ id: string }>('POST', entity, { configuration })).id;
  const [lower, upper, owls, larks, lastName] = [
    unique('Low'),
    unique('Up'),
    unique('Owls'),
    unique('Larks'),
    unique('Vale'),
  ];
  const { data: years } = await admin<{ data: { id: string; name: string }[] }>('GET', 'academic-years');
  const [next, year] = years;
  if (!next || !year) throw new Error('The demo has two years');
  const [lowerId, upperId] = [await add('grades', { name: lower }), await add('grades', { name: upper })];
  const owlsId = await add('classes', { name: owls, academicYearId: year.id, gradeId: lowerId });
  await add('classes', { name: larks, academicYearId: year.id, gradeId: upperId });
  const nextLarksId = await add('classes', { name: larks, academicYearId: next.id, gradeId: upperId });
  const addPupil = async () => {
    const number = unique('N');
    const { id } = await admin<{ id: string }>('POST', 'students', {
      anagraphic: { firstName: 'Pat', lastName },
      enrollment: { studentNumber: number },
    });
    await admin('PUT', `classes/${owlsId}/students/${id}`, {});
    return { id, number };
  };
  const pupils = [await addPupil(), await addPupil()] as const;
  return { admin, add, year, next, lower, upper, owls, owlsId, larks, nextLarksId, lastName, pupils };
}

test('the office moves, withdraws and bills a pupil, and is told what follows', async ({ page, steward }) => {
  const { admin, add, year, next, upper, owls, owlsId, larks, nextLarksId, lastName, pupils } =
    await addSchool(steward);
  const [pupil, namesake] = pupils;
  const club = unique('Chess');
  await admin('PUT', `classes/${await add('classes', { name: club })}/students/${pupil.id}`, {});
  const dialog = page.getByRole('dialog');

  await signIn(page, 'secretary', `/attendance/${owlsId}`);
  for (const { number } of pupils) await expect(page.getByText(`Pat ${lastName} (${number})`)).toBeVisible();
  await page.goto(`/attendance/${nextLarksId}`);
  await expect(page.getByText('No register on this day')).toBeVisible();
  await page.goto(`/records/classes/${nextLarksId}`);
  await section(page, 'Students').getByRole('button', { name: 'Add' }).click();
  await dialog.getByRole('combobox', { name: 'Name', exact: true }).fill(lastName);
  await expect(page.getByRole('option', { name: namesake.number })).toBeVisible();

  await page.goto(`/records/students/${pupil.id}`);
  await press(page, 'Move');
  await expect(dialog.getByRole('combobox', { name: 'Class to leave' })).toHaveValue(`${owls} (${year.name})`);
  await expect(dialog).toContainText(new RegExp(`Stays in .${club}`));
  await dialog.getByRole('combobox', { name: 'Class to join' }).fill(larks);
  await expect(page.getByRole('option')).toHaveText([larks + year.name, larks + next.name]);
  await page.getByRole('option', { name: year.name }).click();
  await expect(dialog.getByRole('status')).toContainText(upper);
  await inspect(page, 'move-mismatch');
  await dialog.getByRole('button', { name: /^Use / }).click();
  await expect(dialog.getByRole('combobox', { name: 'Grade' })).toHaveValue(upper);
  await press(page, 'Move');
  await expect(section(page, 'Classes')).toContainText(new RegExp(`${larks}.*${owls}.*Ended`));

  await press(page, 'Withdraw');
  await dialog.getByLabel('Leaves on').fill('2962-01-01');
  await press(page, 'Withdraw');
  await expect(dialog.getByLabel('Leaves on')).toHaveAccessibleDescription(/^Must be from 1 Jan 1900 to /);
  await dialog.getByLabel('Leaves on').fill(day(20));
  await press(page, 'Withdraw');
  await expect(page.getByText(/ leaves on /)).toBeVisible();
  await expect(page.getByRole('main').getByText(/^Leaves on /)).toBeVisible();
  await inspect(page, 'leaving');

  await page.goto('/fees/new');
  await choose(page, 'Grade', upper);
  await page.getByLabel('Description').first().fill('Trip');
  await page.getByLabel('Amount').first().fill('20');
  await press(page, 'Preview');
  await expect(dialog).toContainText(new RegExp(`${year.name}.*${upper}.*${larks}.*Withdrawn · Leaves on`));
  await inspect(page, 'batch-standing');
  await page.keyboard.press('Escape');
  await page.getByLabel('Description').first().clear();

  await page.goto(`/records/students/${pupil.id}`);
  await press(page, 'Undo leaving');
  await press(page, 'Undo leaving');
  await expect(page.getByRole('button', { name: 'Move', exact: true })).toBeVisible();
  await expect(section(page, 'Classes').getByText('Until')).toHaveCount(1);

  const curriculum = await add('curricula', { name: unique('Plan') });
  await page.goto(`/records/curricula/${curriculum}?tab=study-plans`);
  for (const done of ['The subjects were added', 'The curriculum already has these subjects']) {
    await press(page, 'Start from a preset');
    await press(page, 'Add these subjects');
    await expect(page.getByText(done)).toBeVisible();
  }
  expect(await admin('GET', `study-plans?filter[curriculumId]=${curriculum}`)).toMatchObject({ meta: { total: 5 } });
});

test('the home page counts those enrolled, and a grid shows the whole of its focused cell', async ({
  page,
  otherPage,
  steward,
}) => {
  const { admin, owlsId } = await addSchool(steward);
  await signIn(otherPage, 'admin');
  const { meta } = await admin<{ meta: { total: number } }>('GET', 'students?filter[enrollment.status]=enrolled');
  await expect(otherPage.getByRole('link', { name: `Enrolled students ${meta.total}` })).toBeVisible();

  const own = await (await steward.api('teacher'))<{ data: { id: string }[] }>('GET', 'teachers');
  await admin('PUT', `classes/${owlsId}/teachers/${own.data[0]?.id}`, {});
  for (let number = 1; number <= 6; number++) {
    await admin('POST', `classes/${owlsId}/assessments`, { title: `Test ${number}`, maxScore: 20 });
  }
  await page.setViewportSize({ width: 1280, height: 720 });
  await signIn(page, 'teacher', `/marks/${owlsId}`);
  await page
    .getByLabel(/Test 1: Score/)
    .last()
    .click();
  for (let step = 0; step < 5; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('25');
  const cell = page.getByRole('cell').filter({ has: page.locator('input:focus') });
  await expect(cell).toContainText('20');
  await expect(cell).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('button', { name: /Test 6/ })).toBeInViewport({ ratio: 1 });
  await screenshot(page, 'grid-last-column');
});

import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import {
  type Api,
  choose,
  expect,
  expectAccessible,
  expectDenied,
  expectNoSidewaysScroll,
  password,
  phone,
  signIn,
  test,
  unique,
} from './support';
import { section, tab, title } from './support/records';

const ngo = 'demo-ngo';
const invoice = { name: 'invoice.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4 invoice') };

const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name, exact: true });
const row = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

async function addProject(manager: Api) {
  const name = unique('Solar pumps');
  const { id } = await manager<{ id: string }>('POST', 'projects', {
    details: { name },
    budget: { amount: '1000.00', currency: 'EUR' },
  });
  return { id, name, path: `/records/projects/${id}` };
}

async function download(page: Page, control: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFile(await file.path(), 'latin1');
}

test('a manager runs a project, and someone else approves the version they saw', async ({
  page,
  otherPage,
  steward,
}) => {
  const manager = await steward.api('project_manager', ngo);
  const project = await addProject(manager);
  const dialog = page.getByRole('dialog');
  await signIn(page, 'project_manager', `${project.path}?tab=expenses`, ngo);

  await button(page, 'New expense').click();
  await dialog.getByLabel('Description').fill('Panels');
  await dialog.getByLabel('Amount').fill('1200,5');
  await dialog.locator('input[type=file]').setInputFiles(invoice);
  await expectAccessible(page);
  await button(dialog, 'Save').click();
  await expect(row(page, 'Panels')).toContainText(/€1,200.50.*Awaiting approval/);

  await signIn(otherPage, 'finance_officer', '/expense-approvals', ngo);
  await button(otherPage, 'Review Panels').click();
  const review = otherPage.getByRole('dialog');
  expect(await download(otherPage, button(review, invoice.name))).toBe(String(invoice.buffer));
  const expenses = `projects/${project.id}/expenses`;
  const { data } = await manager<{ data: Schemas['Expense'][] }>('GET', expenses);
  await manager('PATCH', `${expenses}/${data[0]?.id}`, { amount: '1300.00' });
  await button(review, 'Approve').click();
  await expect(review).toContainText(/changed after you opened it.*€1,300.00/);
  await button(review, 'Approve').click();
  await expect(button(otherPage, 'Review Panels')).toBeHidden();

  await tab(page, 'Spending').click();
  await expect(section(page, 'Spending in EUR')).toContainText('Over budget€300.00');
  await tab(page, 'Expenses').click();
  await expect(row(page, 'Panels')).toContainText('Approved');
  await button(page, 'Edit Panels').click();
  await expect(dialog).toContainText('needs approval again');
  await button(dialog, 'Cancel').click();

  await tab(page, 'Members').click();
  await button(page, 'Add member').click();
  const add = button(dialog, /^Add /).first();
  const colleague = String(await add.getAttribute('aria-label')).replace('Add ', '');
  await add.click();
  await expect(section(page, 'Members').getByRole('listitem')).toHaveCount(2);

  await tab(page, 'Tasks').click();
  await button(page, 'New task').click();
  await dialog.getByLabel('Title').fill('Mount the panels');
  await choose(page, 'Assignee', colleague);
  await button(dialog, 'Save').click();
  await page.getByRole('radiogroup', { name: 'Status of Mount the panels' }).getByText('Done').click();
  await expect
    .poll(() => manager('GET', `projects/${project.id}/tasks`))
    .toMatchObject({ data: [{ status: 'done', assigneeName: colleague }] });

  await tab(page, 'Documents').click();
  await button(page, 'Generate report').click();
  await expect(dialog).toContainText(/budget of €1,000.00.*outside partners/);
  await button(dialog, 'Save to documents').click();
  expect(await download(page, button(page, /^Download .*Project report/))).toMatch(/^%PDF/);

  await button(page, 'Hide').click();
  await button(dialog, 'Hide').click();
  await expect(button(page, 'Show')).toBeVisible();

  await manager('POST', `projects/${project.id}/tasks`, { title: 'تركيب الألواح' });
  await button(page, 'Generate report').click();
  await expect(dialog).toContainText('a script that the PDF cannot show');
  await dialog.getByRole('link', { name: 'Printable page' }).click();
  await expect(page).toHaveURL(`/projects/${project.id}/report`);
  await expect(row(page, 'تركيب الألواح')).toBeVisible();

  const admin = await steward.api('admin', ngo);
  await admin('PATCH', 'admin/tenant', { projectManagersAssignMembers: false });
  try {
    await page.goBack();
    await tab(page, 'Members').click();
    await button(page, 'Add member').click();
    await expect(section(page, 'Members').getByRole('alert')).toContainText('only administrators choose');
  } finally {
    await admin('PATCH', 'admin/tenant', { projectManagersAssignMembers: true });
  }
});

test('a member reads, downloads and exports, and is offered no change', async ({ page, steward }) => {
  const manager = await steward.api('project_manager', ngo);
  const { data } = await manager<{ data: { id: string }[] }>('GET', 'projects?q=Kisumu');
  await manager('POST', `projects/${data[0]?.id}/report`);
  await signIn(page, 'member', '/', ngo);
  await section(page, 'My tasks').getByRole('link', { name: 'Kisumu village wells' }).first().click();
  await expect(page.getByText('Read only', { exact: true })).toBeVisible();

  const changes = page
    .getByRole('main')
    .getByRole('button', { name: /^(New|Add|Edit|Delete|Remove|Rename|Hide|Review|Revoke|Generate|Choose)/ });
  for (const [name, content] of Object.entries({
    Tasks: 'Order the materials',
    Notes: 'Met the local committee',
    Members: 'You',
    Suppliers: 'No links yet',
    Documents: '.pdf',
  })) {
    await tab(page, name).click();
    await expect(page.getByRole('tabpanel')).toContainText(content);
    await expect(changes.or(page.getByRole('radio'))).toHaveCount(0);
  }
  expect(await download(page, button(page, /^Download /).first())).toMatch(/^%PDF/);

  await tab(page, 'Expenses').click();
  await expect(row(page, 'Site survey')).toBeVisible();
  await expect(changes).toHaveCount(0);
  await expectAccessible(page);
  await button(page, 'Export').click();
  expect(await download(page, page.getByRole('menuitem', { name: /CSV/ }))).toContain('Site survey');
  await button(page, 'Export').click();
  expect(await download(page, page.getByRole('menuitem', { name: /XLSX|Excel/ }))).toMatch(/^PK/);
});

test('a partner is invited to one project, and works on it without its budget', async ({
  page,
  otherPage,
  steward,
}) => {
  const project = await addProject(await steward.api('project_manager', ngo));
  await signIn(otherPage, 'admin', '/invites', ngo);
  await otherPage
    .getByRole('button', { name: /^Invite/ })
    .first()
    .click();
  await otherPage
    .getByRole('dialog')
    .getByLabel('Email')
    .fill(`${unique('partner')}@test.example`);
  await otherPage.getByRole('combobox', { name: 'Roles' }).fill('Partner');
  await otherPage.getByRole('option', { name: /^Partner/ }).click();
  await otherPage.getByRole('dialog').getByLabel('Email').click();
  await otherPage.getByRole('group', { name: 'Assigned records' }).getByRole('combobox').last().fill(project.name);
  await otherPage.getByRole('option', { name: project.name }).click();
  await otherPage.getByRole('dialog').locator('button[type=submit]').click();

  await page.goto(await otherPage.getByRole('dialog').locator('textarea').inputValue());
  await page.getByLabel('First name').fill('Amina');
  await page.getByLabel('Last name').fill('Odhiambo');
  await page.getByLabel('Password', { exact: true }).fill(password);
  await button(page, 'Create account and join').click();
  await expect(section(page, 'Projects').getByRole('link')).toHaveCount(1);
  await section(page, 'Projects').getByRole('link', { name: project.name }).click();
  await expect(section(page, 'Details')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/Budget|1,000/);

  await tab(page, 'Notes').click();
  await page.getByLabel('New note').fill('The roof is ready.');
  await button(page, 'Add note').click();
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText(/Amina Odhiambo.*The roof is ready/);
  await expectAccessible(page);
  await tab(page, 'Spending').click();
  await expect(page.getByRole('tabpanel')).toHaveText('No expenses yet');
  await tab(page, 'Documents').click();
  await expect(button(page, 'Choose files')).toBeVisible();
  await expect(page.getByText('Project report')).toBeHidden();
  await expectDenied(page, `/projects/${project.id}/report`);
});

test('a supplier submits an invoice from a phone, until the link is revoked', async ({ page, otherPage, steward }) => {
  const project = await addProject(await steward.api('admin', ngo));
  const dialog = page.getByRole('dialog');
  await signIn(page, 'admin', `${project.path}?tab=supplier-links`, ngo);
  await button(page, 'New link').click();
  await dialog.getByRole('textbox', { name: 'Supplier', exact: true }).fill('Otieno Hardware');
  await button(dialog, 'Create link').click();
  const url = await dialog.getByLabel('Link', { exact: true }).inputValue();
  await button(dialog, 'Done').click();

  // Someone who is signed in may open the link too, and neither token may stray.
  await otherPage.request.post('/api/v1/auth/login', { data: { email: 'member@demo.example', password } });
  const strays: string[] = [];
  otherPage.on('request', (request) => {
    const { authorization, 'x-org': org } = request.headers();
    const isVendors = authorization === `Bearer ${url.split('#token=')[1]}`;
    if (request.url().includes('/vendor/') ? !isVendors || org : isVendors) strays.push(request.url());
  });
  await otherPage.setViewportSize(phone);
  await otherPage.goto(url);
  await expect(otherPage.getByRole('main')).toContainText(new RegExp(`Otieno Hardware.*${project.name}`));
  await otherPage.getByLabel('What it is for').fill('Cement');
  await otherPage.getByLabel('Amount').fill('٢٥٠');
  await otherPage.locator('input[type=file]').setInputFiles(invoice);
  await button(otherPage, 'Submit invoice').click();
  const sent = section(otherPage, 'Your invoices');
  await expect(sent).toContainText(/Cement.*File received.*€250.00Awaiting approval/);
  await expectAccessible(otherPage);
  await expectNoSidewaysScroll(otherPage);

  await tab(page, 'Expenses').click();
  await button(page, 'Review Cement').click();
  await expect(button(dialog, 'Approve')).toBeDisabled();
  await expect(button(dialog, 'Approve')).toHaveAccessibleDescription(/Someone else must approve/);
  await button(dialog, 'Reject').click();
  await expect(row(page, 'Cement')).toContainText('Rejected');

  await otherPage.route(
    '**/vendor/link',
    (route) => route.fulfill({ status: 429, json: { code: 'TOO_MANY_REQUESTS' } }),
    { times: 1 },
  );
  await otherPage.reload();
  await expect(title(otherPage)).toHaveText('This link has been used too often');
  await button(otherPage, 'Try again').click();
  await expect(sent).toContainText('Rejected');

  await tab(page, 'Suppliers').click();
  await button(page, /^Revoke the link/).click();
  await button(dialog, 'Revoke').click();
  await expect(row(page, 'Otieno Hardware')).toContainText('Revoked');
  await otherPage.reload();
  await button(otherPage, 'العربية').click();
  await expect(title(otherPage)).toHaveText('هذا الرابط لا يعمل');
  expect(strays).toEqual([]);
});

import type { Locator, Page } from '@playwright/test';
import { expect, inspect, signIn, test, unique } from './support';
import { section, tab } from './support/records';

const ngo = 'demo-ngo';
const bill = { name: 'bill.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4 bill') };

const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name, exact: true });
const row = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

test('a partner corrects a rejected expense, and undoes neither an approval nor the work of others', async ({
  page,
  otherPage,
  steward,
}) => {
  const [manager, partner, finance] = await Promise.all([
    steward.api('project_manager', ngo),
    steward.api('partner', ngo),
    steward.api('finance_officer', ngo),
  ]);
  const { id } = await manager<{ id: string }>('POST', 'projects', {
    details: { name: unique('Boreholes') },
    budget: { amount: '1000.00', currency: 'EUR' },
  });
  const [project, path] = [`projects/${id}`, `/records/projects/${id}`];
  const { membership } = await partner<{ membership: { memberId: string } }>('GET', '../me/access-profile');
  await manager('PUT', `${project}/members/${membership.memberId}`);
  const invoice = { amount: '250.00', currency: 'EUR', supplier: 'Otieno Hardware', reference: 'INV-17' };
  const first = await manager<{ id: string }>('POST', `${project}/expenses`, {
    ...invoice,
    description: 'Cement',
    spentOn: '2026-02-10',
  });
  await finance('POST', `${project}/expenses/${first.id}/approve`);
  await manager('POST', `${project}/notes`, { body: 'Agreed with the council' });
  await manager('POST', `${project}/report`);

  const dialog = page.getByRole('dialog');
  await signIn(page, 'partner', `${path}?tab=expenses`, ngo);
  await button(page, 'New expense').click();
  await dialog.getByLabel('Description').fill('Gravel');
  await dialog.getByLabel('Amount').fill('250');
  await dialog.getByLabel('Spent on').fill('2026-03-10');
  await dialog.getByLabel('Supplier').fill('otieno hardware');
  await dialog.getByLabel('Reference').fill('inv 17');
  await dialog.locator('input[type=file]').setInputFiles(bill);
  await expect(dialog).toContainText(/may be entered already.*Cement.*Approved/);
  await inspect(page, 'expense-lookalike');
  await button(dialog, 'Save').click();
  await expect(button(page, 'Edit Gravel')).toBeVisible();
  await expect(button(page, /^(Edit|Delete) Cement/)).toHaveCount(0);

  const review = otherPage.getByRole('dialog');
  await signIn(otherPage, 'finance_officer', '/expense-approvals', ngo);
  await button(otherPage, 'Review Gravel').click();
  await expect(review).toContainText(/may be entered already.*Cement/);
  await review.getByLabel('Reason, if you reject it').fill('INV-17 was for cement. Is this INV-18?');
  await inspect(otherPage, 'expense-review');
  await button(review, 'Reject').click();
  await expect(review).toBeHidden();

  await page.goto('/');
  const rejected = section(page, 'Your rejected expenses');
  await expect(rejected).toContainText(/Gravel.*Is this INV-18/);
  await inspect(page, 'expenses-rejected');
  await button(rejected, 'Correct Gravel').click();
  await expect(dialog).toContainText(/Rejected by .*Is this INV-18/);
  await dialog.getByLabel('Reference').fill('INV-18');
  await button(dialog, 'Save and send for approval').click();
  await expect(dialog).toBeHidden();
  await expect(button(page, 'Correct Gravel')).toBeHidden();

  await page.goto(`${path}?tab=expenses`);
  await button(page, 'Edit Gravel').click();
  await dialog.getByLabel('Description').fill('Gravel and sand');
  await otherPage.reload();
  await button(otherPage, 'Review Gravel').click();
  await expect(review).toContainText(/INV-18.*Last edited by/);
  await button(review, 'Approve').click();
  await expect(review).toBeHidden();
  await button(dialog, 'Save').click();
  await expect(dialog).toContainText(/needs approval again.*bill\.pdf.*is kept for good.*Status: Approved/);
  await expect(dialog.getByLabel('Description')).toHaveValue('Gravel and sand');
  await inspect(page, 'expense-approved-meanwhile');
  await button(dialog, 'Cancel').click();
  await expect(row(page, 'Gravel')).toContainText('Approved');
  await expect(button(page, 'Delete Gravel')).toBeHidden();

  await tab(page, 'Documents').click();
  await expect(button(page, /^Download .*Project report/)).toBeVisible();
  await expect(button(page.getByRole('tabpanel'), /^(Rename|Delete)/)).toHaveCount(0);
  const note = await partner<{ id: string }>('POST', `${project}/notes`, { body: 'Drilling began' });
  await manager('PATCH', `${project}/notes/${note.id}`, { body: 'Drilling began on Monday' });
  await tab(page, 'Notes').click();
  const notes = page.getByRole('list', { name: 'Notes' }).getByRole('listitem');
  await expect(notes.first()).toContainText(/edited by .*Drilling began on Monday/);
  await expect(notes.first().getByRole('button')).toHaveCount(2);
  await expect(notes.last().getByRole('button')).toHaveCount(0);
  await inspect(page, 'project-notes');

  await partner('POST', `${project}/supplier-links`, { supplier: 'Achieng Transport' });
  await manager('DELETE', `${project}/members/${membership.memberId}`);
  await otherPage.context().clearCookies();
  await signIn(otherPage, 'project_manager', `${path}?tab=supplier-links`, ngo);
  await expect(row(otherPage, 'Achieng Transport')).toContainText(/Ended.*can no longer/);
  await inspect(otherPage, 'supplier-link-ended');
  await tab(otherPage, 'History').click();
  await expect(otherPage.getByRole('tabpanel')).toContainText('Is this INV-18?');
  await expect(otherPage.getByRole('tabpanel')).not.toContainText('another member');
  await expect(otherPage.getByRole('tabpanel').getByText('bill.pdf')).toHaveCount(1);
  await inspect(otherPage, 'project-history');

  await tab(otherPage, 'Documents').click();
  await button(otherPage, 'Generate report').click();
  await review.getByLabel('From').fill('2026-03-01');
  await review.getByLabel('To', { exact: true }).fill('2026-02-01');
  await expect(review.getByLabel('To', { exact: true })).toHaveAttribute('aria-invalid', 'true');
  await review.getByLabel('To', { exact: true }).fill('2026-03-31');
  await expect(review).toContainText('with its amount (1)');
  await inspect(otherPage, 'report-period');
  await review.getByRole('link', { name: 'Printable page' }).click();
  await expect(otherPage.getByRole('article')).toContainText(/Approved€250.00.*Left€500.00.*Gravel/);
  await expect(otherPage.getByRole('article')).not.toContainText('Cement');
  await inspect(otherPage, 'report-period-page');
  await otherPage.getByLabel('From').fill('');
  await expect(otherPage.getByRole('article')).toContainText('Cement');
});

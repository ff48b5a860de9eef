import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { expect, expectAccessible, inspect, signIn, test, unique } from './support';
import { navLink, section, tab } from './support/records';

const ngo = 'demo-ngo';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('a gift goes from a batch, through approval and posting, to its donor, and is partly refunded', async ({
  page,
  otherPage: other,
  steward,
}) => {
  const admin = await steward.api('admin', ngo);
  const lastName = unique('Giver');
  const donor = await admin<{ id: string }>('POST', 'donors', { profile: { firstName: 'Zoë', lastName } });
  const { email } = await steward.addMember(
    { roles: ['donor'], records: [{ entity: 'donors', id: donor.id }] },
    'admin',
    ngo,
  );
  const rows = (of: Page) => of.getByRole('row').filter({ hasText: lastName });
  const receipt = page.getByRole('article');

  await test.step('a batch is typed without the mouse, and survives a refusal', async () => {
    await signIn(page, 'admin', '/donations/batch', ngo);
    await page.getByLabel('Expected count').fill('2');
    await page.getByLabel('Expected total').fill('100.50');
    await page.getByRole('combobox', { name: 'Donor, line 1' }).focus();
    for (const text of [lastName, '80.499', lastName, '20.001']) {
      await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
    }
    await expect(page.getByRole('combobox', { name: 'Donor, line 2' })).toHaveValue(`Zoë ${lastName}`);
    await expect(button(page, 'Save batch')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Amount, line 2')).toHaveAccessibleDescription(/2 decimals at most/);
    await page.getByLabel('Amount, line 1').fill('80,5');
    await expect(page.getByRole('status', { name: 'Entered so far' })).toContainText('2 of 2');
    await inspect(page, 'batch');
    await page.getByLabel('Amount, line 2').fill('20');
    await button(page, 'Save batch').click();
    await expect(page.getByRole('alert')).toContainText('2 gifts saved as drafts');
  });

  await test.step('its author cannot approve it', async () => {
    await navLink(page, 'Approve and post').click();
    await expect(rows(page).first().getByRole('checkbox')).toBeDisabled();
    await rows(page).filter({ hasText: '80.50' }).getByRole('link').click();
    await button(page, 'Approve').click();
    await expect(section(page, 'Status').getByRole('alert')).toContainText('someone else must approve it');
  });

  await test.step('finance approves and posts only what it has seen', async () => {
    await signIn(other, 'finance_officer', '/donations/approvals', ngo);
    for (const amount of ['80.50', '20.00'])
      await rows(other).filter({ hasText: amount }).getByRole('checkbox').check();
    await inspect(other, 'approvals');
    const query = `donations?filter[donor.donorId]=${donor.id}&sort=details.amount`;
    const { data } = await admin<{ data: Schemas['Donation'][] }>('GET', query);
    await admin('PATCH', `donations/${data[0]?.id}`, { details: { amount: '2000' } });
    await button(other, 'Approve').click();
    await expect(other.getByRole('alert')).toContainText('€20.00: Someone changed this gift');
    await expect(rows(other).getByRole('checkbox')).not.toBeChecked();
    await tab(other, 'To post').click();
    await rows(other).filter({ hasText: '80.50' }).getByRole('checkbox').check();
    await button(other, 'Post').click();
    await button(other, 'Post and issue receipt').click();
    await expect(other.getByText('Gift posted, and its receipt issued')).toBeVisible();
  });

  const giftPath = new URL(page.url()).pathname;
  await test.step('the donor downloads the original, and corrects their address', async () => {
    await signIn(page, email, '/', ngo);
    const gifts = section(page, 'Your gifts');
    await expect(gifts.getByRole('listitem').filter({ hasText: '2,000' })).toContainText('Receipt on its way');
    const saving = page.waitForEvent('download');
    await gifts.getByRole('button', { name: /^Download receipt/ }).click();
    const download = await saving;
    expect(download.suggestedFilename()).toMatch(/^receipt-\d{4}-\d{5}\.pdf$/);
    expect(readFileSync(await download.path(), 'latin1')).toMatch(/^%PDF-/);
    await section(page, 'Your contact details').getByRole('button', { name: 'Edit' }).click();
    await page.getByLabel('City').fill('عمّان');
    await button(page, 'Save').click();
    await expect(section(page, 'Your contact details').getByRole('definition').getByText('عمّان')).toBeVisible();
    await inspect(page, 'portal');
    await section(page, 'Your receipts').getByRole('link').click();
    await expect(receipt.getByText(/^COPY/)).toBeVisible();
  });

  await test.step('an annual receipt that the PDF cannot show is printed, the original only once', async () => {
    await page.goBack();
    await page.getByRole('button', { name: /^Annual receipt for/ }).click();
    await expect(page.getByRole('alert')).toContainText('our PDF cannot show');
    await expect(receipt).toContainText('عمّان');
    await inspect(page, 'receipt');
    await page.evaluate(() => {
      window.print = () =>
        document.body.setAttribute('data-printed', document.querySelector('article')?.textContent ?? '');
    });
    await button(page, 'Print').click();
    await expect(page.locator('body')).toHaveAttribute('data-printed', /^(?!.*COPY).*€80\.50/s);
    await page.evaluate(() => window.dispatchEvent(new Event('afterprint')));
    await expect(receipt.getByText(/^COPY/)).toBeVisible();
  });

  await test.step('a posted gift is corrected only by a refund, which replaces its receipt', async () => {
    await other.goto(giftPath);
    await section(other, 'Details').getByRole('button', { name: 'Edit' }).click();
    await expect(section(other, 'Details').getByLabel('Amount')).toHaveCount(0);
    await expect(button(other, 'Delete')).toHaveCount(0);
    await button(other, 'Cancel').click();
    await button(other, 'Refund').click();
    await other.getByRole('dialog').getByLabel('Amount').fill('30');
    await other.getByLabel('Reason').fill('Charged twice');
    await expect(other.getByRole('dialog')).toContainText('replaced by a new one for €50.50');
    await other.keyboard.press('Enter');
    await expect(section(other, 'Receipts').getByRole('row')).toHaveText([/Number/, /Valid€50.50/, /Replaced€80.50/]);
    await inspect(other, 'donation');
    await button(other, 'Reissue receipt').click();
    await button(other, 'Replace receipt').click();
    await expect(section(other, 'Receipts').getByText('Replaced')).toHaveCount(2);
    await other.goto(`/records/donors/${donor.id}?tab=giving`);
    await expect(section(other, 'Totals by year')).toContainText('€50.50');
    await expect(section(other, 'Receipts')).toContainText('Cancelled');
    await expectAccessible(other);
    await other.goto(`/receipts?donorId=${donor.id}`);
    await expect(rows(other)).toHaveCount(4);
    await expectAccessible(other);
  });
});

test('an executive reads the overview, the reports and what lies behind them', async ({ page }) => {
  await signIn(page, 'executive', '/', ngo);
  await expect(section(page, 'Latest campaigns')).toContainText('of the goal');
  await inspect(page, 'executive');
  await navLink(page, 'Overdue pledges').click();
  await expect(page.getByRole('columnheader', { name: 'Overdue since' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('table').getByRole('link').first().click();
  await expect(section(page, 'Instalments').getByRole('listitem').getByText('Overdue').first()).toBeVisible();
  await expect(section(page, 'Instalments').getByRole('button', { name: /Record/ })).toHaveCount(0);
  await expectAccessible(page);

  await page.goto('/donations/reports?from=2000-01-01&by=fund');
  await page.getByLabel('Currency').selectOption('USD');
  await expect(section(page, 'Figures')).toContainText('$');
  await expect(section(page, 'Figures')).not.toContainText('€');
  await inspect(page, 'reports');
  const saving = page.waitForEvent('download');
  await button(page, 'Export the journal').click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('date,kind,debit,credit,amount,currency');
});

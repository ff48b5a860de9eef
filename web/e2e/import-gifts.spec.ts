import type { Page } from '@playwright/test';
import { expect, inspect, signIn, test } from './support';
import { section } from './support/records';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const pick = (page: Page, ...rows: string[]) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'gifts.csv', mimeType: 'text/plain', buffer: Buffer.from(rows.join('\r\n')) });

const gifts = (amount: string) => [
  'Receive Date,Total Amount,Donor,Email,Type,Status,Notes,Comment,Do Not Email,Reference',
  `2025-12-31T23:30:00Z,${amount},"Dr Una Hale, PhD",una@donor.example,Donation,Completed,For the well,By post,1,SO`,
  '2026-02-01,€40.00,Una Hale,una@donor.example,Donation,Completed,NULL,,1,SO',
  '2026-02-02,€15.00,Tom Reed,tom@donor.example,Donation,Cancelled,,,0,',
  'Total,€95.00,,,,,,,,',
];
const payPal = (...rows: string[]) => [
  'Date,Name,Type,Status,Currency,Gross,Fee,From Email Address,Transaction ID,Reference Txn ID',
  '03/25/2026,Eve Moss,Donation Payment,Completed,USD,60.00,-1.80,eve@donor.example,P1,',
  '04/14/2026,Eve Moss,Chargeback,Completed,USD,-60.00,0.00,,K1,P1',
  ...rows,
];

test('a finance officer sees what an import of gifts would guess, skip and leave out', async ({ page, steward }) => {
  const charity = steward.addTenant('ngo');
  const owner = await steward.api(charity.owner);
  await owner('PATCH', 'admin/tenant', { timezone: 'Europe/Berlin', currency: 'EUR' });
  const { email } = await steward.addMember({ roles: ['finance_officer'] }, charity.owner, charity.code);
  await signIn(page, email, '/imports/donations', charity.code);

  await pick(page, ...gifts('forty'));
  const columns = section(page, 'Check the columns');
  await expect(columns).toContainText(/The values under .+Type.+ do not fit “Kind”/);
  await expect(columns).toContainText(/Do Not Email.+ because you may not write its section/);
  await expect(page.getByLabel('“Comment” goes into')).toHaveValue('others.internalNote');
  await inspect(page, 'import-gifts-columns');
  await button(page, 'Show the preview').click();
  await expect(section(page, 'What to correct')).toContainText(/Row 2Total Amount.+is not a number/);

  await pick(page, ...gifts('€40.00'));
  const warnings = section(page, 'Worth a look');
  for (const said of [
    'do not fit',
    'holds totals',
    /is read as 1 Jan 2026/,
    /only “.Una Hale.” is kept/,
    'empty cell',
  ]) {
    await expect(warnings).toContainText(said);
  }
  await expect(section(page, 'Row by row')).toContainText(/Its status is “.Cancelled.”.+It is a row of totals/);
  await inspect(page, 'import-gifts-preview');
  await button(page, 'Import 2 rows').click();
  await page.getByRole('tab', { name: 'New (2)' }).click();
  await page.getByRole('link', { name: 'Una Hale' }).first().click();
  await expect(section(page, 'Other details')).toContainText(/Internal noteFor the well\s+Comment: By post/);

  await page.goto('/imports/donations');
  await pick(page, ...payPal());
  await button(page, 'Import 2 rows').click();
  await button(page, 'Import another file').click();
  await pick(page, ...payPal('05/20/2026,Eve Moss,Chargeback Reversal,Completed,USD,60.00,0.00,,K2,K1'));
  await button(page, 'Import one row').click();
  await page.getByRole('link', { name: 'Eve Moss' }).click();
  await expect(section(page, 'Refunds')).toContainText(/Disputed through PayPal.*Came back on 20 May 2026/);
  await inspect(page, 'import-gifts-reversed');

  await (await steward.api(email))('PATCH', 'auth/account', { preferredLang: 'ar' });
  await page.goto('/imports/donations');
  await pick(page, ...gifts('€40.00').map((row) => row.replace(',SO', ',SO2')));
  await button(page, 'عرض المعاينة').click();
  const messages = section(page, 'يستحق المراجعة').getByRole('row').locator('td:last-child');
  await expect(messages.first()).toContainText('لا تناسب');
  for (const message of await messages.allTextContents()) expect(message).toMatch(/^[^a-z]*\p{Script=Arabic}/iu);
  await expect(section(page, 'صفًا صفًا')).toContainText('صف مجاميع');
  await inspect(page, 'ar-import-gifts-preview');
});

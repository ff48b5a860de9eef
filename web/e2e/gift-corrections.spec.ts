import type { Page } from '@playwright/test';
import { choose, expect, inspect, signIn, test, unique } from './support';
import { navLink, section, title } from './support/records';

const ngo = 'demo-ngo';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const combobox = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });

type Made = { id: string };

test('a gift to an old pledge is rejected, corrected, posted, refunded and shown to its donor', async ({
  page,
  otherPage: other,
  steward,
}) => {
  test.slow();
  const [fundraiser, finance] = [await steward.api('fundraiser', ngo), await steward.api('finance_officer', ngo)];
  const [lastName, fundName, year] = [unique('Pledger'), unique('Wells'), new Date().getFullYear() - 1];
  const donor = await fundraiser<Made>('POST', 'donors', { profile: { firstName: 'Ida', lastName } });
  const fund = await finance<Made>('POST', 'funds', { configuration: { name: fundName, isRestricted: true } });
  const own = { donorId: donor.id, currency: 'EUR' };
  // So that only a part of what is left is overdue.
  const startsOn = new Date(Date.now() - 100 * 86_400_000).toISOString().slice(0, 10);
  const receivedOn = `${year}-02-01`;
  let [pledgePath, giftPath] = ['', ''];

  await test.step('a monthly pledge asks for its instalments', async () => {
    const filled = `details.donorId=${donor.id}&details.fundId=${fund.id}&details.startsOn=${startsOn}`;
    await signIn(page, 'fundraiser', `/records/pledges/new/create?${filled}&details.frequency=monthly`, ngo);
    await page.getByLabel('Total pledged').fill('1000');
    await button(page, 'Save').click();
    await expect(page.getByLabel('Instalments')).toBeFocused();
    await inspect(page, 'pledge-form');
    await page.getByLabel('Instalments').fill('6');
    await button(page, 'Save').click();
    await expect(section(page, 'Gifts towards it')).toContainText('No gifts yet');
    pledgePath = new URL(page.url()).pathname;
  });

  await test.step('a gift needs its donor, whose pledges are all offered', async () => {
    const later = { details: { ...own, amount: '5', startsOn: '2099-01-01' } };
    const others = await Promise.all(Array.from({ length: 31 }, () => fundraiser<Made>('POST', 'pledges', later)));
    await page.goto(`/records/donations/new/create?details.receivedOn=${receivedOn}&details.amount=2666.70`);
    await button(page, 'Save').click();
    await expect(combobox(page, 'Donor')).toHaveAccessibleDescription(/required, since you work only with/);
    await choose(page, 'Donor', lastName);
    await combobox(page, 'Pledge').click();
    await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(32);
    await choose(page, 'Pledge', '1,000');
    await expect(combobox(page, 'Fund')).toHaveValue(fundName);
    await button(page, 'Save').click();
    await expect(title(page)).toContainText('€2,666.70');
    giftPath = new URL(page.url()).pathname;
    await Promise.all(others.map(({ id }) => fundraiser('DELETE', `pledges/${id}`)));
  });

  await test.step('its author is told why it was rejected, and corrects it', async () => {
    await signIn(other, 'finance_officer', giftPath, ngo);
    await button(other, 'Reject').click();
    await other.getByLabel('Reason').fill('The transfer was 266.67');
    await inspect(other, 'reject');
    await other.getByRole('dialog').getByRole('button', { name: 'Reject' }).click();
    await expect(other.getByRole('note', { name: 'Why it was rejected' })).toContainText('266.67');
    await page.goto('/');
    const rejected = section(page, 'Rejected gifts').getByRole('listitem').filter({ hasText: lastName });
    await expect(rejected).toContainText('The transfer was 266.67');
    await inspect(page, 'rejected-home');
    await rejected.getByRole('link').click();
    await section(page, 'Details').getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('textbox', { name: 'Amount' }).fill('266.67');
    await inspect(page, 'rejected-gift');
    await button(page, 'Save').click();
    await expect(section(page, 'Status')).toContainText('Draft');
    await page.goto(pledgePath);
    await expect(section(page, 'Gifts towards it')).toContainText('Draft');
  });

  await test.step('one rejected from the queue is sent again, and in the end dismissed', async () => {
    const gift = { details: { amount: '7', currency: 'EUR', receivedOn: '2001-01-01' }, donor: { donorId: donor.id } };
    const { id } = await fundraiser<Made>('POST', 'donations', gift);
    await other.goto('/donations/approvals');
    await other.getByRole('checkbox', { name: new RegExp(`${lastName}.*€7`) }).check();
    await button(other, 'Reject').click();
    await other.getByLabel('Reason').fill('Entered twice');
    await other.getByRole('dialog').getByRole('button', { name: 'Reject' }).click();
    await expect(other.getByText('Gift rejected')).toBeVisible();
    await page.goto(`/records/donations/${id}`);
    await expect(section(page, 'Status')).toContainText('Entered twice');
    await button(page, 'Send for approval again').click();
    await expect(section(page, 'Status')).toContainText('Draft');
    await finance('POST', `donations/${id}/reject`);
    await navLink(page, 'Home').click();
    const rejected = section(page, 'Rejected gifts').getByRole('listitem').filter({ hasText: lastName });
    await rejected.getByRole('button', { name: 'Dismiss' }).click();
    await expect(rejected).toBeHidden();
  });

  const post = async (id: string) => {
    for (const step of ['approve', 'post']) await finance('POST', `donations/${id}/${step}`);
  };
  await test.step('once posted, the pledge says what is left, and neither can be bent', async () => {
    await post(giftPath.split('/').pop() ?? '');
    await page.goto(pledgePath);
    await expect(section(page, 'Instalments')).toContainText(/Left to give\s*€733\.33/);
    await section(page, 'Details').getByRole('button', { name: 'Edit' }).click();
    await page.getByLabel('Total pledged').fill('200');
    await button(page, 'Save').click();
    await expect(page.getByLabel('Total pledged')).toHaveAccessibleDescription(/below what has been paid/);
    await inspect(page, 'pledge-lowered');
    await button(page, 'Cancel').click();
    await page.goto(giftPath);
    await section(page, 'Details').getByRole('button', { name: 'Edit' }).click();
    await expect(section(page, 'Details')).toContainText('Only someone who may post');
    await expect(combobox(page, 'Campaign')).toHaveCount(0);
  });

  await test.step('lists show a refund, and reports keep to a year', async () => {
    const annual = () => finance('POST', `donors/${donor.id}/annual-receipts`, { year });
    const gift = { details: { amount: '50', currency: 'EUR', receivedOn }, donor: { donorId: donor.id } };
    await annual();
    const { id } = await fundraiser<Made>('POST', 'donations', gift);
    await post(id);
    await finance('POST', `donations/${id}/refunds`, { amount: '20', refundedOn: receivedOn, reason: 'Asked' });
    await other.goto(`/records/donations?filter[donor.donorId]=${donor.id}`);
    await expect(other.getByRole('row', { name: '€50.00' })).toContainText('€20.00 refunded, €30.00 left');
    await inspect(other, 'refund-in-list');
    const whole = await fundraiser<Made>('POST', 'donations', { ...gift, details: { ...gift.details, amount: '7' } });
    await post(whole.id);
    await finance('POST', `donations/${whole.id}/refunds`, { amount: '7', refundedOn: receivedOn, reason: 'Asked' });
    await other.reload();
    await expect(other.getByRole('row', { name: '€7.00' }).getByText('Refunded', { exact: true })).toBeVisible();
    await navLink(other, 'Giving reports').click();
    await expect(other.getByLabel('To', { exact: true })).toHaveValue(`${year + 1}-12-31`);
    await other.getByLabel('Year').selectOption(String(year));
    await expect(other.getByRole('table')).toContainText(`Feb ${year}`);
    await expect(other.getByRole('table')).not.toContainText(` ${year + 1}`);
    await inspect(other, 'reports-by-year');
  });

  await test.step('the donor sees the fund, what is left, and a current annual receipt', async () => {
    const invite = { roles: ['donor'], records: [{ entity: 'donors', id: donor.id }] };
    await signIn(other, (await steward.addMember(invite, 'admin', ngo)).email, '/', ngo);
    await expect(section(other, 'What you have pledged')).toContainText('€733.33 still to come');
    await expect(section(other, 'Your gifts')).toContainText(fundName);
    await inspect(other, 'portal-corrected');
    await other.getByRole('row', { name: 'Out of date' }).getByRole('link').click();
    await expect(other.getByRole('article')).toContainText(new RegExp(`${fundName}.*€296\\.67`, 's'));
    await inspect(other, 'annual-replaced');
    await other.goto(giftPath);
    await expect(section(other, 'Details')).toContainText(fundName);
    await expect(section(other, 'Details')).not.toContainText('Name not shown');
  });
});

test('a known donor is hinted at, and the merge shows its result first', async ({ page, steward }) => {
  const fundraiser = await steward.api('fundraiser', ngo);
  const profile = { firstName: 'John', lastName: unique('Smith') };
  const email = `${profile.lastName}@test.example`;
  const contacts = { email, phone: '+44 7700 900123', address: '12 High St.', city: 'Leeds' };
  const known = await fundraiser<Made>('POST', 'donors', { profile, contacts, consent: { allowPhone: true } });
  const details = { amount: '40', currency: 'EUR', receivedOn: '2025-05-05' };
  const gift = await fundraiser<Made>('POST', 'donations', { details, donor: { donorId: known.id } });
  const finance = await steward.api('finance_officer', ngo);
  for (const step of ['approve', 'post']) await finance('POST', `donations/${gift.id}/${step}`);

  await signIn(page, 'finance_officer', '/records/donors/new/create', ngo);
  const typed = { 'First name': 'john', 'Last name': profile.lastName, Phone: '07700 900123', Address: '12 High St' };
  for (const [name, text] of Object.entries({ ...typed, Email: email.toUpperCase() })) {
    await page.getByRole('textbox', { name, exact: true }).fill(text);
  }
  await expect(page.getByRole('status', { name: 'This donor may be on file already' })).toContainText('Same email');
  await inspect(page, 'known-donor');
  await button(page, 'Save').click();
  await expect(title(page)).toContainText(profile.lastName);

  await navLink(page, 'Duplicates').click();
  await page.getByRole('region', { name: profile.lastName }).getByRole('button', { name: 'Compare and merge' }).click();
  const dialog = page.getByRole('dialog');
  const cells = (name: string) => dialog.getByRole('row', { name: new RegExp(`^${name}`) }).getByRole('cell');
  await dialog.getByRole('radio').last().check();
  await expect(cells('City')).toHaveText(['Leeds', '—', 'Leeds']);
  await expect(cells('May be phoned')).toHaveText(['Yes', '—', 'Yes']);
  await expect(cells('Posted gifts')).toHaveText([/€40\.00/, '—', /€40\.00/]);
  await expect(cells('Fundraiser').last()).toHaveText('Nobody');
  await dialog.getByLabel(/^Also assign/).check();
  await expect(cells('Fundraiser').last()).toHaveText(await cells('Fundraiser').first().innerText());
  await inspect(page, 'merge-preview');
  await dialog.getByRole('button', { name: 'Merge' }).click();
  await expect(dialog).toBeHidden();
});

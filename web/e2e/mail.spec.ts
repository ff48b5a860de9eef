import { test as base, type Page } from '@playwright/test';
import type { Schemas } from '../src/api/types';
import { emailOf, expect, expectDenied, inspect, password, signIn, test, unique } from './support';
import { startMailingDemo } from './support/mailingDemo';

const ngo = 'demo-ngo';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

const withMail = base.extend<{ mailing: Awaited<ReturnType<typeof startMailingDemo>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  mailing: async ({}, use) => {
    const mailing = await startMailingDemo();
    await use(mailing);
    await mailing.stop();
  },
  baseURL: ({ mailing }, use) => use(mailing.url),
});

/** A valid receipt of the demo, and a way to set its donor's address. */
async function someReceipt({ request }: Page) {
  const login = await request.post('/api/v1/auth/login', { data: { email: emailOf('admin'), password } });
  const { accessToken, memberships }: Schemas['Session'] = await login.json();
  const org = memberships.find(({ code }) => code === ngo)?.tenantId ?? '';
  const headers = { Authorization: `Bearer ${accessToken}`, 'x-org': org };
  const { data }: { data: Schemas['Receipt'][] } = await (await request.get('/api/v1/receipts', { headers })).json();
  const receipt = data.find(({ status, content }) => status === 'valid' && /^[\w ]+$/.test(content.donorName ?? ''));
  const setEmail = async (email: string | null) =>
    expect(
      await request.patch(`/api/v1/donors/${receipt?.donorId}`, { headers, data: { contacts: { email } } }),
    ).toBeOK();
  return { path: `/receipts/${receipt?.id}`, setEmail };
}

async function invite(page: Page, email: string, language?: string) {
  await button(page, 'Invite someone').click();
  await page.getByRole('textbox', { name: 'Email' }).fill(email);
  if (language) await page.getByLabel('Language of the mail').selectOption(language);
  await button(page, 'Create invite').click();
}

test('with mail off, each screen says so', async ({ page, otherPage }) => {
  const email = `${unique('guest')}@test.example`;
  const receipt = await someReceipt(page);
  await signIn(page, 'admin', '/invites', ngo);
  await expect(page.getByRole('note')).toContainText('invites are not mailed');
  await invite(page, email);
  await expect(page.getByRole('dialog')).toContainText('nothing was mailed');
  await button(page, 'Done').click();
  await expect(page.getByRole('listitem').filter({ hasText: email })).toContainText('Not mailed');
  await page.getByRole('navigation').getByRole('link', { name: 'Mail' }).click();
  await expect(page.getByRole('note', { name: 'Mail is off' })).toBeVisible();
  await page.goto(receipt.path);
  await button(page, 'Send by email').click();
  await expect(page.getByRole('dialog')).toContainText('Mail is off');

  await signIn(otherPage, 'teacher');
  await expectDenied(otherPage, '/mail');
});

withMail('invites and receipts are mailed, and the pages follow them', async ({ page, mailing }) => {
  withMail.slow();
  const patiently = expect.configure({ timeout: 20_000 });
  const receipt = await someReceipt(page);
  await signIn(page, 'admin', '/invites', ngo);
  for (const email of ['ada@test.example', 'gone@test.example']) {
    await invite(page, email, 'ar');
    await expect(page.getByRole('dialog')).toContainText(`being mailed to ${email}`);
    await button(page, 'Done').click();
  }
  await patiently(page.getByRole('listitem').filter({ hasText: 'ada@' })).toContainText('Mailed');
  await patiently(page.getByRole('listitem').filter({ hasText: 'gone@' })).toContainText('Mail failed');
  expect(mailing.messages).toEqual([expect.stringContaining('Content-Language: ar')]);
  await inspect(page, 'invites-mailed');

  await receipt.setEmail(null);
  await page.goto(receipt.path);
  await button(page, 'Send by email').click();
  await expect(page.getByRole('dialog')).toContainText('no email address');
  await page.keyboard.press('Escape');
  await receipt.setEmail('giver@test.example');
  await button(page, 'Send by email').click();
  await expect(page.getByRole('dialog')).toContainText('giver@test.example');
  await inspect(page, 'receipt-mail');
  await button(page, 'Send').click();
  await patiently(page.getByRole('status').filter({ hasText: 'Mail of' })).toContainText('Sent');
  expect(mailing.messages[1]).toMatch(/To: <giver@test.example>.*application\/pdf/s);
  await inspect(page, 'receipt-mailed');

  await page.goto('/mail');
  await expect(page.locator('tbody tr')).toHaveText([/Receipt.*Sent/, /gone@.*Failed.*refused/, /ada@.*Sent/]);
  await inspect(page, 'mail');
  await page.getByLabel('Status').selectOption('failed');
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

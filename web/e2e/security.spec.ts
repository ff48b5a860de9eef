import { createHmac } from 'node:crypto';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, inspect, password, screenshot, signIn, test } from './support';
import { startWithMail } from './support/mail';
import { title } from './support/records';

const newPassword = 'violet harbour pencil';

/** What an authenticator app shows for a key (RFC 6238), now or some steps later. */
function codeOf(key: string, stepsLater = 0): string {
  const bits = [...key.replaceAll(' ', '')]
    .map((letter) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'))
    .join('');
  const step = Buffer.alloc(8);
  step.writeUInt32BE(Math.floor(Date.now() / 30_000) + stepsLater, 4);
  const secret = Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
  const mac = createHmac('sha1', secret).update(step).digest();
  return String((mac.readUInt32BE(mac.readUInt8(19) & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

async function submit(page: Page, label: string, value: string) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

async function typeCredentials(page: Page, email: string, secret = password) {
  await page.getByLabel('Email', { exact: true }).fill(email);
  await submit(page, 'Password', secret);
}

test('an owner requires a second factor, sets one up, and signs in with it', async ({ page, otherPage, steward }) => {
  const { owner, code } = steward.addTenant();
  await signIn(page, owner, '/settings', code);
  await page.getByRole('switch', { name: /Require two-step/ }).check({ force: true });
  await press(page, 'Save');
  await expect(title(page)).toHaveText('This organisation requires two-step sign-in');
  await screenshot(page, 'factor-required');

  await page.getByRole('link', { name: 'Set it up' }).click();
  await press(page, 'Set up two-step sign-in');
  await submit(page, 'Current password', 'not the password');
  await expect(page.getByText('This is not your password')).toBeVisible();
  await submit(page, 'Current password', password);
  await expect(page.getByRole('img', { name: /QR code/ })).toHaveJSProperty('naturalWidth', 400);
  const key = await page.getByLabel('Or type this key').inputValue();
  await submit(page, 'Code from the app', '12345');
  await expect(page.getByText(/This code is wrong/)).toBeVisible();
  await inspect(page, 'factor-scan');
  await submit(page, 'Code from the app', codeOf(key));
  const [recoveryCode = ''] = (await page.getByLabel('Recovery codes', { exact: true }).inputValue()).split('\n');
  await screenshot(page, 'factor-codes');
  await press(page, 'I have saved them');
  await page.getByRole('link', { name: 'Continue' }).click();
  await expect(page.getByRole('switch', { name: /Require two-step/ })).toBeChecked();

  await otherPage.goto(`${steward.url}/account`);
  await typeCredentials(otherPage, owner);
  await submit(otherPage, 'Code', '12345');
  await expect(otherPage.getByRole('alert')).toHaveText('This code is wrong, or has been used.');
  await inspect(otherPage, 'sign-in-code');
  await submit(otherPage, 'Code', codeOf(key, 1));
  await expect(otherPage.getByText('Recovery codes left: 10.')).toBeVisible();
  await inspect(otherPage, 'account-security');

  await press(otherPage, 'Sign out everywhere');
  await otherPage.getByRole('dialog').getByRole('button', { name: 'Sign out everywhere' }).click();
  await expect(title(otherPage)).toHaveText('Sign in');

  // An invite sends an account with a factor through the sign-in page, and back.
  const invite = await (await steward.api('admin'))<{ token: string }>('POST', 'admin/invites', { email: owner });
  await page.goto(`/invite#token=${invite.token}`);
  await submit(page, 'Password', password);
  await page.getByRole('link', { name: 'Sign in', exact: true }).click();
  await expect(title(page)).toHaveText('Sign in');
  await typeCredentials(page, owner);
  await press(page, 'Use a recovery code');
  await submit(page, 'Recovery code', recoveryCode);
  await expect(page.getByRole('button', { name: 'Accept the invite' })).toBeVisible();
});

test('changing the password, and ending a session', async ({ page, steward }) => {
  const { email } = await steward.addMember({});
  const script = await steward.api(email);
  await signIn(page, email, '/account');
  const sessions = page.getByRole('region', { name: 'Where you are signed in' });
  await sessions.getByRole('button', { name: 'Sign out', exact: true }).click();
  await expect(sessions.getByRole('listitem')).toHaveText([/This device/]);
  await expect(script('GET', 'auth/account')).rejects.toThrow('UNAUTHENTICATED');

  await press(page, 'Change password');
  await page.getByLabel('Current password').fill(password);
  await submit(page, 'New password', 'password123');
  await expect(page.getByText('This password is too common')).toBeVisible();
  await expectAccessible(page);
  await submit(page, 'New password', newPassword);
  await expect(page.getByText('Your password is changed.')).toBeVisible();
  await expect(steward.api(email)).rejects.toThrow('UNAUTHENTICATED');

  await page.getByLabel('Language').selectOption('ar');
  await press(page, 'Save');
  await expect(page.getByRole('region', { name: 'التحقق بخطوتين' })).toBeVisible();
  await inspect(page, 'account-security-ar');

  await page.goto('/forgot-password');
  await expect(page.getByText('هذا الخادم لا يرسل بريدًا')).toBeVisible();
});

test('verifying an email and resetting a password by mailed links', async ({ browser }) => {
  const email = 'head@hill.example';
  const server = await startWithMail(email);
  const page = await browser.newPage({ baseURL: server.url });
  async function mailedLink(to: string) {
    await expect.poll(() => server.linkTo(to)).toBeDefined();
    return server.linkTo(to) ?? '';
  }
  try {
    const token = (await mailedLink('/invite')).split('=')[1];
    await page.request.post('/api/v1/invites/accept', {
      data: { token, password, firstName: 'Ada', lastName: 'Head' },
    });
    await signIn(page, email, '/settings');
    await page.getByRole('switch', { name: /Require two-step/ }).check({ force: true });
    await press(page, 'Save');
    await page.getByRole('link', { name: 'Set it up' }).click();
    const setUp = page.getByRole('button', { name: 'Set up two-step sign-in' });
    await expect(page.getByText('Verify your email first')).toBeVisible();
    await expect(setUp).toHaveCount(0);
    await inspect(page, 'factor-verify-first');
    await press(page, 'Send me a link');
    const verification = await mailedLink('/verify-email');
    await page.context().clearCookies();
    await page.goto(verification);
    await typeCredentials(page, email);
    await press(page, 'Verify this email');
    await expect(title(page)).toHaveText('Your email is verified');
    await page.getByRole('link', { name: 'Continue' }).click();
    await page.getByRole('link', { name: 'Set it up' }).click();
    await expect(setUp).toBeVisible();

    await page.goto('/forgot-password');
    await submit(page, 'Email', email);
    await expect(title(page)).toHaveText('Check your mail');
    const reset = await mailedLink('/reset-password');
    await page.goto(reset);
    await expect(page.getByText(/second factor .* not yet verified. Then it is removed/)).toBeVisible();
    await expectAccessible(page);
    await submit(page, 'New password', newPassword);
    await expect(title(page)).toHaveText('Sign in');
    await screenshot(page, 'sign-in-after-reset');
    await typeCredentials(page, email, newPassword);
    await expect(page.getByRole('button', { name: /Your account/ })).toBeVisible();

    await page.goto(reset);
    await submit(page, 'New password', password);
    await expect(title(page)).toHaveText('This link cannot be used');
  } finally {
    await page.close();
    await server.stop();
  }
});

test('a session from single sign-on is told why the account is locked', async ({ page }) => {
  // The demo has no provider, so the answer is made to say that one opened the session.
  await page.route('**/auth/refresh', async (route) => {
    const answer = await (await route.fetch()).json();
    answer.session.boundTenantId = answer.memberships[0].tenantId;
    await route.fulfill({ json: answer });
  });
  await signIn(page, 'teacher', '/account');
  await expect(page.getByRole('note')).toContainText('You signed in through your organisation');
  await expect(page.getByLabel('First name')).toBeDisabled();
  await screenshot(page, 'account-bound');
  await expect(page.getByRole('region', { name: 'Password' })).toHaveCount(0);

  await page.getByRole('button', { name: /Your account/ }).click();
  await page.getByRole('menuitem', { name: 'العربية' }).click();
  await page.reload();
  await expect(page.getByRole('note')).toContainText('سجّلت الدخول عبر مؤسستك');
});

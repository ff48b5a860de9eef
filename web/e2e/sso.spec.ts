import type { Page } from '@playwright/test';
import { expect, expectDenied, inspect, password, signIn, test, unique } from './support';
import { navLink, title } from './support/records';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function atProvider(page: Page, account: string, verdict = 'Allow') {
  await expect(page).toHaveTitle('Provider');
  await page.getByLabel('Account').fill(account);
  await button(page, verdict).click();
}

test('an owner sets a provider up, links to it, signs in with it and unlinks', async ({
  page,
  otherPage,
  steward,
  provider,
}) => {
  const { code, owner, name } = steward.addTenant();
  await signIn(page, owner, '/', code);
  await navLink(page, 'Single sign-on').click();
  await expect(page.getByLabel('Redirect URI')).toHaveValue(`${steward.url}/sso/return/${code}`);
  await page.getByLabel('Directory (tenant) ID').fill('common');
  await page.getByLabel('Client ID').fill(provider.clientId);
  await page.getByLabel('Client secret').fill(provider.clientSecret);
  await button(page, 'Save').click();
  await expect(page.getByLabel('Directory (tenant) ID')).toHaveAccessibleDescription(/your own directory/);
  await page.getByLabel('Kind of provider').selectOption('oidc');
  await page.getByLabel('Client ID').fill(provider.clientId);
  await button(page, 'Save').click();
  await expect(page.getByLabel('Sign-in link')).toHaveValue(`${steward.url}/sso?org=${code}`);
  await expect(page.getByLabel('Client secret')).toBeEmpty();
  await inspect(page, 'sso-settings');

  // The page that was asked for outlasts the trip, and a failed one too.
  await otherPage.goto('/members?q=owner');
  await otherPage.locator('a[href="/sso"]').click();
  await otherPage.getByLabel('Organisation code').fill(code);
  await button(otherPage, 'Continue').click();
  await atProvider(otherPage, 'head');
  await expect(otherPage.getByRole('alert')).toContainText('not linked to a member');
  await expect(otherPage).toHaveURL(`/sso/return/${code}`);
  await inspect(otherPage, 'sso-failed');

  // The server's clock cannot be moved from here, so its refusal of an old session is played once.
  await page.route(
    '**/sso/links/*/start',
    (route) => route.fulfill({ status: 403, json: { code: 'SSO_SIGN_IN_AGAIN' } }),
    { times: 1 },
  );
  await page.goto('/account');
  await button(page, 'Link').click();
  await button(page, 'Sign in again').click();
  await page.getByLabel('Email').fill(owner);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await button(page, 'Sign in').click();
  await button(page, 'Link').click();
  await atProvider(page, 'head');
  await expect(page.getByRole('group', { name })).toContainText('head@provider.example');
  await inspect(page, 'sso-account');

  await otherPage.getByRole('link', { name: 'Start again' }).click();
  await button(otherPage, 'Continue').click();
  await atProvider(otherPage, 'head');
  await expect(title(otherPage)).toHaveText('Members');
  await expect(otherPage).toHaveURL('/members?q=owner');
  await navLink(otherPage, 'Single sign-on').click();
  await expect(otherPage.getByRole('alert')).toContainText('sign in with your password');
  await expect(button(otherPage, 'Turn off')).toBeDisabled();

  await button(page, 'Unlink').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Unlink' }).click();
  await expect(page.getByRole('group', { name })).toContainText('Not linked');
  await otherPage.reload();
  await expect(title(otherPage)).toHaveText('Sign in');

  await otherPage.goto('/sso');
  await expect(otherPage.getByLabel('Organisation code')).toHaveValue(code);
  await otherPage.getByLabel('Organisation code').fill('nowhere');
  await button(otherPage, 'Continue').click();
  await expect(otherPage.getByRole('alert')).toContainText('No organisation with this code');
  await button(otherPage, 'العربية').click();
  await expect(title(otherPage)).toHaveText('الدخول عبر مؤسستك');
  await inspect(otherPage, 'sso-start-arabic');
});

test('a newcomer joins through the provider, until the owner changes it', async ({
  page,
  otherPage,
  steward,
  provider,
}) => {
  const { code, owner } = steward.addTenant();
  const api = await steward.api(owner, code);
  const { issuer, clientId, clientSecret } = provider;
  await api('PUT', 'admin/sso', { kind: 'oidc', issuer, clientId, clientSecret });
  const email = `${unique('new')}@test.example`;
  const { url } = await api<{ url: string }>('POST', 'admin/invites', { email, roles: ['accountant'] });

  async function join(verdict: string) {
    await page.goto(url);
    await page.getByLabel('First name').fill('Lina');
    await page.getByLabel('Last name').fill('Karam');
    const proceed = button(page, 'Continue with your organisation’s account');
    await expect(proceed).toBeVisible();
    if (verdict === 'Allow') await inspect(page, 'sso-invite');
    await proceed.click();
    await atProvider(page, 'lina', verdict);
  }

  await join('Deny');
  await expect(page.getByRole('alert')).toContainText('was cancelled');
  await join('Allow');
  await expect(title(page)).toHaveText('Welcome, Lina Karam');
  await expectDenied(page, '/single-sign-on');

  await signIn(otherPage, owner, '/members', code);
  await otherPage.getByRole('link', { name: 'Lina Karam' }).click();
  await expect(otherPage.getByRole('region', { name: 'Single sign-on' })).toContainText('lina@provider.example');

  await navLink(otherPage, 'Single sign-on').click();
  await otherPage.getByLabel('Kind of provider').selectOption('google');
  await otherPage.getByLabel('Client ID').fill('client');
  await otherPage.getByLabel('Client secret').fill('secret');
  await button(otherPage, 'Save').click();
  await button(otherPage, 'Change and unlink everyone').click();
  await expect(otherPage.getByText('Linked so far: 0')).toBeVisible();
  await page.reload();
  await expect(title(page)).toHaveText('Sign in');

  await api('PATCH', 'auth/account', { preferredLang: 'ar' });
  await otherPage.reload();
  await expect(title(otherPage)).toHaveText('الدخول الموحّد');
  await inspect(otherPage, 'sso-settings-arabic');
  await button(otherPage, 'إيقاف').click();
  await otherPage.getByRole('dialog').getByRole('button', { name: 'إيقاف' }).click();
  await expect(otherPage.getByLabel('رابط الدخول')).toBeHidden();
});

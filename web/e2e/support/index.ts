import AxeBuilder from '@axe-core/playwright';
import { type BrowserContext, test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Schemas } from '../../src/api/types';
import { Provider } from './provider';
import { emailOf, password, Steward } from './server';

export { type Api, emailOf, password, unique } from './server';
export { expect };

export const phone = { width: 375, height: 740 };

/** Notes what no page may do: break the content security policy, throw, or call another host. */
function watch(context: BrowserContext, origins: string[], faults: string[]) {
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    if (!origins.includes(new URL(request.url()).origin)) faults.push(`Request to ${request.url()}`);
  });
}

interface Fixtures {
  faults: string[];
  /** A page in another browser profile, for a second person. */
  otherPage: Page;
}

export const test = base.extend<Fixtures, { steward: Steward; provider: Provider }>({
  provider: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const provider = await Provider.start();
      await use(provider);
      provider.stop();
    },
    { scope: 'worker' },
  ],
  steward: [
    async ({ provider }, use) => {
      const steward = await Steward.start({ STEWARD_OIDC_ISSUERS: provider.issuer });
      await use(steward);
      await steward.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ steward }, use) => use(steward.url),
  faults: [
    async ({ context, steward, provider }, use) => {
      const faults: string[] = [];
      watch(context, [steward.url, provider.issuer], faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  otherPage: async ({ browser, steward, provider, faults }, use) => {
    const context = await browser.newContext();
    watch(context, [steward.url, provider.issuer], faults);
    await use(await context.newPage());
    await context.close();
  },
});

/** Signs in without the form and opens a path, in the tenant of that code if they belong to it. */
export async function signIn(page: Page, who: string, path = '/', tenantCode = 'demo-school') {
  const answer = await page.request.post('/api/v1/auth/login', { data: { email: emailOf(who), password } });
  await expect(answer).toBeOK();
  const { user, memberships }: Schemas['Session'] = await answer.json();
  const tenantId = memberships.find(({ code }) => code === tenantCode)?.tenantId;
  if (tenantId) {
    await page.addInitScript(({ key, id }) => localStorage.getItem(key) ?? localStorage.setItem(key, id), {
      key: `steward.tenant.${user.id}`,
      id: tenantId,
    });
  }
  await page.goto(path);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
}

export async function expectLoaded(page: Page) {
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeAttached();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

export async function expectAccessible(page: Page) {
  await expectLoaded(page);
  // The app has no frames, so axe needs no second page in which to merge their results.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`)),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  await expectLoaded(page);
  const overflow = () =>
    page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow).toBeLessThanOrEqual(0);
}

export async function expectDenied(page: Page, path: string) {
  await page.goto(path);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('You do not have access to this');
}

/** Types into a searchable list, and takes the option of that name. */
export async function choose(page: Page, label: string, name: string) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(name);
  // The list moves as it narrows, so a click must wait for that.
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(1);
  await page.getByRole('option', { name }).click();
}

/** Saves a picture of the page if E2E_SCREENSHOTS names a folder. */
export async function screenshot(page: Page, name: string) {
  if (!process.env.E2E_SCREENSHOTS) return;
  await expectLoaded(page);
  await page.evaluate(() => window.scrollTo(0, 0));
  await page.screenshot({ path: `${process.env.E2E_SCREENSHOTS}/${name}.png`, fullPage: true, animations: 'disabled' });
}

/** Checks the page as it is and at phone width. */
export async function inspect(page: Page, name: string) {
  const desktop = page.viewportSize();
  await expectAccessible(page);
  await screenshot(page, name);
  await page.setViewportSize(phone);
  await expectNoSidewaysScroll(page);
  await screenshot(page, `${name}-phone`);
  if (desktop) await page.setViewportSize(desktop);
}

/** Both clicks land before the page can redraw. */
export const clickTwice = (target: Locator) =>
  target.evaluate((element: HTMLElement) => {
    element.click();
    element.click();
  });

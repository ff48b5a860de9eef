import type { Page } from '@playwright/test';
import { expect, inspect, signIn, test } from './support';
import { navLink } from './support/records';

const auditor = { roles: ['auditor'] };
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('the trail is verified in the background, and only its starter sees the job', async ({
  page,
  otherPage,
  steward,
}) => {
  const member = await steward.addMember(auditor);
  await signIn(page, member.email, '/audit');
  await button(page, 'Verify the trail').click();
  await button(page, 'Run in the background').click();
  const job = page.getByRole('article', { name: 'Verify the trail' });
  await expect(job.getByRole('status').first()).toHaveText('Finished', { timeout: 30_000 });
  await expect(job).toContainText('The trail is intact');
  await expect(navLink(page, 'Background jobs')).toBeVisible();
  await inspect(page, 'jobs');

  await signIn(otherPage, 'teacher', '/jobs');
  await expect(otherPage.getByText('You have started no jobs.')).toBeVisible();
  await expect(navLink(otherPage, 'Background jobs')).toHaveCount(0);
});

test('a running job shows its progress and can be stopped, in Arabic', async ({ page, steward }) => {
  const member = await steward.addMember(auditor);
  const api = await steward.api(member.email);
  await api('PATCH', 'auth/account', { preferredLang: 'ar' });
  await api('POST', 'admin/audit/verifications');

  // The demo's trail is checked too fast to be caught halfway, so these two jobs are made up.
  const createdAt = new Date().toISOString();
  const blank = { kind: 'audit.verify', done: 1500, total: 4000, result: null, failure: null, createdAt };
  const running = { ...blank, id: crypto.randomUUID(), status: 'running', finishedAt: null as string | null };
  const failed = { ...blank, id: crypto.randomUUID(), status: 'failed', failure: 'INTERNAL', finishedAt: createdAt };
  await page.route('**/api/v1/jobs?*', async (route) => {
    const real = await (await route.fetch()).json();
    await route.fulfill({ json: { ...real, data: [running, ...real.data, failed] } });
  });
  await page.route(`**/api/v1/jobs/${running.id}/cancel`, (route) =>
    route.fulfill({ json: Object.assign(running, { status: 'cancelled', finishedAt: createdAt }) }),
  );

  await signIn(page, member.email, '/jobs');
  const jobs = page.getByRole('article');
  await expect(jobs.nth(1)).toContainText('السجل سليم', { timeout: 30_000 });
  await expect(jobs.first().getByRole('progressbar')).toHaveAttribute('aria-valuenow', '37.5');
  await inspect(page, 'jobs-ar');
  await button(page, 'إيقاف').click();
  await button(page, 'إيقاف العملية').click();
  await expect(jobs.first().getByRole('status')).toHaveText('أُوقفت');
  await expect(button(page, 'إيقاف')).toHaveCount(0);
});

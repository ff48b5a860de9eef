import { readFileSync } from 'node:fs';
import { choose, expect, inspect, signIn, test, unique } from './support';
import { idOrJson, navLink, section, tab, title } from './support/records';

test('donors are told apart, merged, followed up and won back', async ({ page, otherPage, steward }) => {
  test.slow();
  const admin = await steward.api('admin', 'demo-ngo');
  const lastName = unique('Mansour');
  const name = `Lina ${lastName}`;
  const add = (firstName: string, groups: object = {}) =>
    admin<{ id: string }>('POST', 'donors', { profile: { firstName, lastName }, ...groups });
  const email = `${lastName.toLowerCase()}@test.example`;
  const older = await add('Lina', { contacts: { email, phone: '+44 7700 900001' }, consent: { allowPhone: false } });
  const newer = await add('Lina', { contacts: { email, city: 'Leeds' }, consent: { allowPhone: true } });
  await add('Third');

  await test.step('an invite from the record, and a gift from a filled-in form', async () => {
    await signIn(page, 'admin', `/records/donors/${older.id}`, 'demo-ngo');
    await page.getByRole('button', { name: 'Invite' }).click();
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/invite/);
    await page.goto('/records/donations/new/create');
    await page.getByRole('combobox', { name: 'Pledge' }).click();
    await expect(page.getByRole('option').first()).toHaveText(/ · .*\d{4}\D+/);
    await page.goto(`/records/donations/new/create?donor.donorId=${older.id}&details.receivedOn=2025-03-01`);
    await expect(page.getByRole('combobox', { name: 'Donor' })).toHaveValue(name);
    await page.getByRole('combobox', { name: 'Pledge' }).click();
    await expect(page.getByRole('listbox', { name: 'Pledge' }).getByText('Nothing matches')).toBeVisible();
    await page.keyboard.press('Escape');
    await page.getByRole('textbox', { name: 'Amount' }).fill('100,5');
    await inspect(page, 'donation-form');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(title(page)).toHaveText('€100.50 · 1 Mar 2025');
  });

  await test.step('a list asks once for its donors, and exports what is filtered', async () => {
    const asked: string[] = [];
    page.on('request', (request) => request.url().includes('/api/v1/donors') && asked.push(request.url()));
    await page.goto('/records/donations');
    await expect(page.getByRole('table')).toBeVisible();
    await inspect(page, 'donations');
    expect(asked).toHaveLength(1);
    await page.goto(`/records/donors?q=${lastName}`);
    await page.getByRole('button', { name: 'Export' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'CSV' }).click();
    expect((await download).suggestedFilename()).toMatch(/^donors-.*\.csv$/);
    expect(
      readFileSync(await (await download).path(), 'utf8')
        .trim()
        .split('\n'),
    ).toHaveLength(4);
  });

  await test.step('not a duplicate, undone, then merged past the portal', async () => {
    await navLink(page, 'Duplicates').click();
    const pair = page.getByRole('region', { name: lastName });
    await pair.getByRole('button', { name: 'Not a duplicate' }).click();
    await expect(pair).toBeHidden();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(pair).toContainText('Same email');
    await inspect(page, 'duplicates');
    await pair.getByRole('button', { name: 'Compare and merge' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('radio').last().check();
    const merge = dialog.getByRole('button', { name: 'Merge' });
    await merge.click();
    await expect(merge).toBeDisabled();
    await dialog.getByLabel('End portal access for both').check();
    await inspect(page, 'merge');
    await merge.click();
    await expect(pair).toBeHidden();
  });

  await test.step('merging from the page of a donor', async () => {
    await page.goto(`/records/donors/${newer.id}`);
    await page.getByRole('button', { name: 'Merge' }).click();
    await choose(page, 'The other record of this donor', `Third ${lastName}`);
    await page.getByRole('dialog').getByRole('button', { name: 'Merge' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await tab(page, 'History').click();
    await expect(page.getByText('A duplicate was merged in by')).toHaveCount(2);
    await expect(page.getByRole('main')).not.toContainText(idOrJson);
  });

  await test.step('an interaction is noted, falls due and is done; the refusal has survived', async () => {
    await tab(page, 'Interactions').click();
    await expect(page.getByRole('tabpanel')).toContainText('Do not phone');
    await page.getByLabel('Date').fill('2020-01-01');
    await page.getByLabel('Follow up on').fill('2020-01-08');
    await page.getByLabel('Summary').fill('Wants the annual report');
    await page.keyboard.press('Control+Enter');
    await expect(section(page, 'So far')).toContainText('Due since 8 Jan 2020');
    await expect(page.getByRole('textbox', { name: 'Summary' })).toBeEmpty();
    await inspect(page, 'interactions');
    await navLink(page, 'Home').click();
    const due = section(page, 'Follow-ups due').getByRole('listitem').filter({ hasText: name });
    await expect(due).toContainText('Do not phone');
    await expect(due.locator('[href^="tel:"]')).toHaveCount(0);
    await inspect(page, 'home-ngo');
    await due.getByRole('button', { name: 'Done' }).click();
    await expect(due).toBeHidden();
    await navLink(page, 'Lapsed donors').click();
    await page.getByLabel('No gift for').selectOption('3');
    await expect(page.getByRole('table')).toContainText(/May email|Do not email/);
    await inspect(page, 'lapsed');
  });

  await test.step('the trail has words for all of it', async () => {
    for (const [code, event] of Object.entries({
      'donors.merged': 'Duplicate donor merged',
      'donors.distinguished': 'Donors marked as not duplicates',
      'access.exported': 'Data exported',
    })) {
      await page.goto(`/audit?event=${code}`);
      await page
        .getByRole('button', { name: `Details: ${event}` })
        .first()
        .click();
      await expect(page.getByRole('main')).not.toContainText(idOrJson);
    }
  });

  await test.step('in Arabic', async () => {
    const member = await steward.addMember({ roles: ['admin'] }, 'admin', 'demo-ngo');
    await signIn(otherPage, member.email, '/account', 'demo-ngo');
    await otherPage.getByLabel('Language').selectOption('ar');
    await otherPage.getByRole('button', { name: 'Save' }).click();
    await navLink(otherPage, 'المتابعات').click();
    await expect(title(otherPage)).toHaveText('المتابعات');
    await inspect(otherPage, 'ar-follow-ups');
    await otherPage.goto('/donors/duplicates');
    await otherPage.getByRole('button', { name: 'المقارنة والدمج' }).first().click();
    await expect(otherPage.getByRole('radio')).toHaveCount(2);
    await inspect(otherPage, 'ar-merge');
  });
});

import type { Page } from '@playwright/test';
import { type Api, unique } from './server';

export const section = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const title = (page: Page) => page.getByRole('heading', { level: 1 });
export const navLink = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true });
export const unfoldSetUp = (page: Page) => page.getByRole('navigation').getByRole('button', { name: 'Set-up' }).click();

/** A person with a name that no other test uses. */
export async function addPerson(api: Api, entity: string, groups: object = {}) {
  const anagraphic = { firstName: 'Rana', lastName: unique('Haddad') };
  const { id } = await api<{ id: string }>('POST', entity, { anagraphic, ...groups });
  return { id, name: `${anagraphic.firstName} ${anagraphic.lastName}`, path: `/records/${entity}/${id}` };
}

export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });

/** What a reader must never be shown. */
export const idOrJson = /[0-9a-f]{8}-[0-9a-f]{4}-|[{[]"/;

import { existsSync, readdirSync } from 'node:fs';

const src = new URL('../../src/', import.meta.url);

/** What src/i18n/arabicCatalog.ts gathers, which takes Vite to import. */
export async function arabicLabels(): Promise<Record<string, string>> {
  const folders = ['i18n', ...readdirSync(new URL('features', src)).map((name) => `features/${name}`)];
  const files = folders.map((folder) => new URL(`${folder}/locales/catalog.ar.ts`, src)).filter(existsSync);
  return Object.assign({}, ...(await Promise.all(files.map(async ({ href }) => (await import(href)).default))));
}

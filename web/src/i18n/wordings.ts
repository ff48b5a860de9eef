import type { Schemas } from '@/api/types';

type Wordings = Record<string, Schemas['Forms']>;

const loaded = new Map<string, Wordings>();
const loading = new Map<string, Promise<void>>();
let areWanted = false;

const patience = 5_000;

async function fetchWordings(language: string) {
  // Not through the client, whose refusals wait for this.
  const response = await fetch(`/api/v1/texts?lang=${language}`, { signal: AbortSignal.timeout(patience) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  loaded.set(language, (await response.json()).texts);
}

/** Fetches the server's texts in a language, once. It never fails: without them the English message is shown. */
export function loadWordings(language: string): Promise<void> {
  areWanted = true;
  const pending = loading.get(language) ?? fetchWordings(language).catch(() => void loading.delete(language));
  loading.set(language, pending);
  return pending;
}

/** Once the texts are wanted, each change of language brings them. */
export const followLanguage = (language: string) => (areWanted ? loadWordings(language) : undefined);

export function wordingOf(language: string, key: string) {
  const wordings = loaded.get(language) ?? {};
  return Object.hasOwn(wordings, key) ? wordings[key] : undefined;
}

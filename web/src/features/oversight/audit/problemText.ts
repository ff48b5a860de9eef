import { i18n } from '@/i18n';
import { isolated } from '@/i18n/text';
import type en from '../locales/en';

const patterns: [RegExp, keyof typeof en.damage][] = [
  [/^entry (\d+) is missing$/, 'missing'],
  [/entry (\d+) (?:was|were) edited/, 'edited'],
  [/entry (\d+) were removed/, 'removed'],
  [/^the trail ends at entry (\d+)/, 'cut'],
  [/^the trail is empty/, 'empty'],
  [/^the head that was kept/, 'keptHead'],
];

/** The server's finding on a damaged trail, in the reader's language. */
export function problemText(problem: string): string {
  for (const [pattern, damage] of patterns) {
    const match = pattern.exec(problem);
    if (match) return i18n.t(`oversight:damage.${damage}`, { entry: match[1] ?? '' });
  }
  return `${isolated(problem)}.`;
}

import { ApiError } from '@/api/errors';
import { i18n } from '@/i18n';
import { problemText } from '@/i18n/errors';
import type en from './locales/en';

const patterns: [RegExp, keyof typeof en.problems][] = [
  [/^may have at most (\d+) decimals/, 'decimals'],
  [/^must be above zero/, 'amount'],
  [/^must not be before the donation was received, (.+)/, 'beforeGift'],
  [/^must not be more than a year ahead/, 'farAhead'],
  [/^is one that you may not enter/, 'notYours'],
];

function textOf(message: string): string {
  for (const [pattern, problem] of patterns) {
    const match = pattern.exec(message);
    if (match) return i18n.t(`donations:problems.${problem}`, { value: match[1] ?? '' });
  }
  return problemText(message);
}

/** `fieldErrors`, with words for the rules of donations. */
export function donationErrors(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  return Object.fromEntries(error.fields.map(({ field, message }) => [field, textOf(message)]));
}

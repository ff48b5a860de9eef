import { ApiError } from '@/api/errors';
import { i18n } from '@/i18n';
import { problemText } from '@/i18n/errors';
import type en from './locales/en';

const patterns: [RegExp, keyof typeof en.problems][] = [
  [/^may have at most (\d+) decimals/, 'decimals'],
  [/^must be above zero/, 'amount'],
  [/^must not be in the future/, 'future'],
  [/^must not be before (\d{4}-.+)/, 'before'],
  [/^must not be before issuedOn/, 'beforeIssue'],
  [/^must be after the instalment before it/, 'order'],
  [/^must be given for every instalment/, 'allOrNone'],
  [/^must add up to ([\d.]+), the total after/, 'sum'],
];

function textOf(message: string): string {
  for (const [pattern, problem] of patterns) {
    const match = pattern.exec(message);
    if (match) return i18n.t(`fees:problems.${problem}`, { value: match[1] ?? '' });
  }
  return problemText(message);
}

/** `fieldErrors`, with words for the rules of money. */
export function feeErrors(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  return Object.fromEntries(error.fields.map(({ field, message }) => [field, textOf(message)]));
}

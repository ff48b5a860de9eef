import { ApiError, isAlreadySaved } from '@/api/errors';
import { i18n, lookUpServerText } from '.';
import { formatsIn } from './format';
import { label } from './labels';
import en from './locales/en';

type Problem = keyof typeof en.problems;

/** The server's validation common validation messages. */
const patterns: [RegExp, Problem][] = [
  [/^is required(, unless there is an? \w+Name)?$|^must not be (null|blank)$/, 'required'],
  [/^must be at most (?<limit>\d+) characters$/, 'tooLong'],
  [/^must be at least (?<limit>\d+) characters$/, 'tooShort'],
  [/^must be (?<least>\d+) to (?<limit>\d+) characters long$/, 'length'],
  [/^must be at most (?<limit>\d+) items$/, 'tooMany'],
  [/^must be at most (?<limit>[\d.]+)$/, 'tooLarge'],
  [/^must be at least (?<limit>[\d.]+)$/, 'tooSmall'],
  [/^must be a decimal/, 'amount'],
  [/^must be a number/, 'number'],
  [/^must be (a whole number|an integer)/, 'whole'],
  [/^must be above zero/, 'aboveZero'],
  [/^may have at most (?<limit>\d+) decimals/, 'decimals'],
  [/^is required with an amount$/, 'required'],
  [/^must be one of the terms of /, 'term'],
  [/^must be one of: /, 'choice'],
  [/^must not be in the future$/, 'future'],
  [/^must not be before their enrolment/, 'beforeEnrolment'],
  [/^must not be before the day they left/, 'beforeLeaving'],
  [/^must not be before /, 'beforeStart'],
  [/^must be after the start of the old year/, 'outsideYears'],
  [/^must be after /, 'notAfterStart'],
  [/^must be the id of /, 'reference'],
  [/^must be a real date/, 'date'],
  [/^is already taken$/, 'taken'],
  [/^must list the values of a SELECT$/, 'required'],
  [/^must differ from fromClassId$/, 'sameClass'],
  [/^is too common/, 'tooCommon'],
  [/^must not be your email address$/, 'isEmail'],
  [/^must differ from your current password$/, 'samePassword'],
];

/** Puts a validation message into words that stand under a field. */
export function problemText(message: string): string {
  const [, first, last] = /^must be from (\d{4}-\d\d-\d\d) to (\d{4}-\d\d-\d\d)$/.exec(message) ?? [];
  if (first && last) {
    const { date } = formatsIn(i18n.language);
    return i18n.t('problems.outsideDays', { least: date(first), limit: date(last) });
  }
  for (const [pattern, problem] of patterns) {
    const match = pattern.exec(message);
    if (match)
      return i18n.t(`problems.${problem}`, { least: match.groups?.least ?? '', limit: match.groups?.limit ?? '' });
  }
  return lookUpServerText(message) ?? message.charAt(0).toUpperCase() + message.slice(1);
}

/** The field errors of a refusal, by the server's name for the field, such as `anagraphic.firstName`. */
export function fieldErrors(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  return Object.fromEntries(error.fields.map(({ field, message }) => [field, problemText(message)]));
}

const isKnownCode = (code: string): code is keyof typeof en.errors => Object.hasOwn(en.errors, code);

/** With these codes the server's own sentence says why. */
const explainedCodes = ['CONFLICT', 'INVALID_STATE', 'DELEGATION_EXCEEDED'];

/** One or two sentences on any failure, in the user's language. */
export function errorText(error: unknown): string {
  if (!(error instanceof ApiError)) return i18n.t('errors.UNEXPECTED');
  if (isAlreadySaved(error)) return i18n.t('alreadySaved');
  const { dependants } = error.body;
  if (Array.isArray(dependants) && dependants.length > 0) {
    return i18n.t('records:inUse.refusal', { kinds: formatsIn(i18n.language).list(dependants.map(label)) });
  }
  const translated = lookUpServerText(error.message);
  if (translated) return translated;
  if (!isKnownCode(error.code)) return error.message;
  const general = i18n.t(`errors.${error.code}`);
  if (!explainedCodes.includes(error.code)) return general;
  return i18n.language === 'en' ? error.message : `${general} (\u2068${error.message}\u2069)`;
}

import { ApiError, hasKey, type ServerText } from '@/api/errors';
import { i18n } from '.';
import en from './locales/en';
import { loadServerTexts, serverText } from './serverText';
import { capitalised, isKeyOf } from './text';

/** Fetches the words for a refusal before anything shows it. */
export async function prepareToShow(refusal: ApiError) {
  const loading = loadServerTexts();
  // Each visit without a session gets this one, and the sign-in page must not wait.
  if (!hasKey(refusal, 'general.unauthenticated')) await loading;
}

/** Puts an entry of a refusal's `errors` into words that stand under a field. */
export const problemText = (problem: ServerText & { message: string }) =>
  capitalised(serverText(problem) ?? problem.message);

/** The field errors of a refusal, by the server's name for the field, such as `anagraphic.firstName`. */
export function fieldErrors(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  return Object.fromEntries(error.fields.map((problem) => [problem.field, problemText(problem)]));
}

/** One or two sentences on any failure, in the user's language. */
export function errorText(error: unknown): string {
  if (!(error instanceof ApiError)) return i18n.t('errors.UNEXPECTED');
  return serverText(error) ?? (isKeyOf(en.errors, error.code) ? i18n.t(`errors.${error.code}`) : error.message);
}

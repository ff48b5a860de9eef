import type { ServerText } from '@/api/errors';
import { i18n } from '.';
import { formatsIn } from './format';
import { label, option } from './labels';
import { isolated } from './text';
import { loadWordings, wordingOf } from './wordings';

/** Refusals wait for this by themselves. Call it for an answer that succeeds and holds keys. */
export const loadServerTexts = () => loadWordings(i18n.language);

const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

function showText(text: string, format?: string): string {
  const formats = formatsIn(i18n.language);
  if (format === 'label') return label(text);
  if (format === 'option') return option(text);
  if (format === 'date' && isDay(text)) return formats.date(text);
  if (format === 'amount' && /^-?\d+(\.\d+)?$/.test(text)) return formats.amount(text);
  if (format === 'quoted') return i18n.t('quoteOpen') + isolated(text) + i18n.t('quoteClose');
  return text && isolated(text);
}

function show(value: unknown, format?: string): string {
  if (typeof value === 'number') return formatsIn(i18n.language).number(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => show(item, format));
    return format === 'label' ? formatsIn(i18n.language).list(items) : items.join(i18n.t('comma'));
  }
  if (typeof value === 'object' && value !== null) return serverText(value) ?? '';
  return showText(String(value ?? ''), format);
}

/** A text of the server in the user's language, or nothing if its wording has not come. */
export function serverText({ key = '', params = {} }: ServerText): string | undefined {
  const forms = wordingOf(i18n.language, key);
  if (!forms) return undefined;
  const plural = new Intl.PluralRules(i18n.language).select(Number(params.count));
  // One pass, and not through i18next, so that what a user wrote is never read as a template.
  return (forms[plural] ?? forms.other).replace(/\{(\w+)(?::(\w+))?\}/g, (_, name, format) =>
    show(params[name], format),
  );
}

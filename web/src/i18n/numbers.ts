/** A typed number, as a plain decimal such as `-1200.5`. It stays text, so no digit is lost. */
export interface Reading {
  decimal: string;
  /** A reader from another country would take it for another number, as with `1,200`. */
  isAmbiguous: boolean;
}

const withoutMarks = (text: string) => text.replace(/[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '').trim();

const partsOf = (locale: string, options?: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat(locale, options).formatToParts(1.5);

const isCurrency = (unit: string) => /^[A-Z]{3}$/.test(unit);

/** Some regions write money with another mark. Arabic's own is never ambiguous, and has the point beside it. */
function decimalMarkOf(locale: string, unit: string) {
  const parts = partsOf(
    locale,
    isCurrency(unit) ? { style: 'currency', currency: unit, minimumFractionDigits: 1 } : undefined,
  );
  return parts.some(({ type, value }) => type === 'decimal' && value === ',') ? ',' : '.';
}

/** Only the field's own currency may stand beside an amount: $50 is not €50. */
function signsOf(currency: string, locale: string): string[] {
  if (!isCurrency(currency)) return [];
  const printed = [locale, 'en'].flatMap((tag) =>
    (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
      partsOf(tag, { style: 'currency', currency, currencyDisplay }).filter(({ type }) => type === 'currency'),
    ),
  );
  return [currency, currency.toLowerCase(), ...printed.map(({ value }) => withoutMarks(value))];
}

function withoutUnit(text: string, unit: string, locale: string): string {
  const signs = unit === '%' ? ['%', '٪'] : signsOf(unit, locale);
  for (const sign of signs.sort((a, b) => b.length - a.length)) {
    if (text.endsWith(sign)) return text.slice(0, -sign.length).trim();
    if (text.startsWith(sign)) return text.slice(sign.length).trim();
    if (text.startsWith(`-${sign}`)) return `-${text.slice(sign.length + 1).trim()}`;
  }
  return text;
}

/** In threes, or as in India in twos before the last three, with one kind of mark. */
const grouped = /^[1-9]\d{0,2}([.,_])(?:\d{3}\1)*\d{3}$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;
const looksGrouped = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Where the decimal mark stands, or -1. */
function decimalAt(digits: string, mark: string): number {
  if (digits.includes('٫')) return digits.indexOf('٫');
  const at = digits.search(/[.,]\d*$/);
  const last = digits.charAt(at);
  const isRepeated = digits.indexOf(last) !== at;
  return isRepeated || (last !== mark && looksGrouped.test(digits)) ? -1 : at;
}

/**
 * Reads a number as the reader's language writes it, or gives null. It takes whatever the app prints:
 * Arabic digits, grouped thousands, and the `unit`, which is a currency's code or `%`.
 */
export function readNumber(typed: string, locale: string, unit = ''): Reading | null {
  const signed = withoutUnit(withoutMarks(typed).replace('−', '-'), unit, locale);
  const digits = signed
    .replace(/^-\s*/, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\s٬'’]/g, '_')
    .replaceAll('،', ',');
  const at = decimalAt(digits, decimalMarkOf(locale, unit));
  const [whole, fraction] = at < 0 ? [digits, ''] : [digits.slice(0, at), digits.slice(at + 1)];
  if (!(whole || fraction) || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || grouped.test(whole))) return null;
  const plain = (whole.replace(/\D/g, '') || '0').replace(/^0+(?=\d)/, '') + (fraction ? `.${fraction}` : '');
  const sign = signed.startsWith('-') && /[1-9]/.test(plain) ? '-' : '';
  return { decimal: sign + plain, isAmbiguous: looksGrouped.test(digits) };
}

/** A plain decimal as text for an input, which `readNumber` gives back unchanged. */
export const writeNumber = (decimal: string, locale: string, unit = '') =>
  /^-?\d+\.\d+$/.test(decimal) ? decimal.replace('.', decimalMarkOf(locale, unit)) : decimal;

import { createContext, use, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { readNumber, writeNumber } from './numbers';

export function formatsFor(locale: string, timeZone?: string) {
  const calendarDay = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone });
  const moment = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });
  return {
    /** A calendar date, which no time zone moves, or the tenant's day of an instant. */
    date: (value: string) => (value.includes('T') ? day : calendarDay).format(new Date(value)),
    dateTime: (instant: string) => moment.format(new Date(instant)),
    number: (value: number) => numbers.format(value),
    readNumber: (typed: string, unit?: string) => readNumber(typed, locale, unit),
    writeNumber: (decimal: string, unit?: string) => writeNumber(decimal, locale, unit),
    /** Without grouping or trailing zeros, so that 75 cannot be taken for 75000. */
    spelledOut: (decimal: string) =>
      new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 }).format(decimal as `${number}`),
    /** The amount stays a decimal string, so no digit is lost. */
    money: (amount: string, currency: string) => {
      const style = { style: 'currency', currency } as const;
      // Browsers give some currencies fewer decimals than they have, and would round.
      const usual = new Intl.NumberFormat(locale, style).resolvedOptions().maximumFractionDigits ?? 0;
      const fraction = amount.split('.')[1] ?? '';
      const digits = /[1-9]/.test(fraction.slice(usual)) ? Math.min(fraction.length, 20) : usual;
      const exact = { ...style, minimumFractionDigits: digits, maximumFractionDigits: digits };
      return new Intl.NumberFormat(locale, exact).format(amount as `${number}`);
    },
    /** A decimal without a currency, with as many decimals as it was written with. */
    amount: (decimal: string) => {
      const digits = Math.min(decimal.split('.')[1]?.length ?? 0, 20);
      const exact = { minimumFractionDigits: digits, maximumFractionDigits: digits };
      return new Intl.NumberFormat(locale, exact).format(decimal as `${number}`);
    },
    fileSize: (bytes: number) => {
      const [unit, size] = bytes < 2 ** 20 ? ['kilobyte', Math.ceil(bytes / 2 ** 10)] : ['megabyte', bytes / 2 ** 20];
      return new Intl.NumberFormat(locale, { style: 'unit', unit, maximumFractionDigits: 1 }).format(size);
    },
    list: (items: string[]) => new Intl.ListFormat(locale).format(items),
    /** The tenant's date, as YYYY-MM-DD. */
    today: () => new Intl.DateTimeFormat('sv', { timeZone }).format(new Date()),
  };
}

/** A language, with the browser's region for it. */
const localeOf = (language: string) =>
  globalThis.navigator?.languages.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag)) ?? language;

const byLanguage = new Map<string, ReturnType<typeof formatsFor>>();

/** Outside a component, for what no time zone affects. */
export function formatsIn(language: string) {
  const formats = byLanguage.get(language) ?? formatsFor(localeOf(language));
  byLanguage.set(language, formats);
  return formats;
}

/** The open tenant's. Without one, the browser's is used. */
export const TimeZoneContext = createContext<string | undefined>(undefined);

/** Formats in the user's language, with the browser's region, and in the tenant's time zone. */
export function useFormat() {
  const { language } = useTranslation().i18n;
  const timeZone = use(TimeZoneContext);
  return useMemo(() => formatsFor(localeOf(language), timeZone), [language, timeZone]);
}

import { expect, test } from 'vitest';
import { formatsFor } from './format';
import { readNumber, writeNumber } from './numbers';

test.each([
  ['en', '75,000', '75000'],
  ['en', '75.000', '75.000'],
  ['en-DE', '75,000', '75.000'],
  ['en-DE', '75.000', '75000'],
  ['ar', '1,200', '1200'],
  ['ar-EG', '١،٢٠٠', '1200'],
  ['en', '0,125', '0.125'],
  ['en', '12,5', '12.5'],
  ['en-DE', '12.5', '12.5'],
  ['en', '١٢٫٥', '12.5'],
  ['en', '۱۲،۵', '12.5'],
  ['en', '١٬٢٠٠', '1200'],
  ['en', '1,234,567', '1234567'],
  ['en', '1.234,50', '1234.50'],
  ['en', '1 234,567', '1234.567'],
  ['en', ' 1 200 ', '1200'],
  ['en', '.5', '0.5'],
  ['en', '007.', '7'],
  ['en', '−1,200.5', '-1200.5'],
  ['en', '90071992547409.93', '90071992547409.93'],
])('in %s, reads %s', (locale, typed, decimal) => expect(readNumber(typed, locale)?.decimal).toBe(decimal));

test.each(['', '.', '-', '1e3', '1 2', '1,2,3', '1,23.4', '1.234.5', '1,234.567,8', 'ten', '50k', '$50', '5%'])(
  'refuses "%s" as euros',
  (typed) => expect(readNumber(typed, 'en', 'EUR')).toBeNull(),
);

test('only a lone mark before three digits is ambiguous', () => {
  const ambiguous = ['75,000', '1.200', '1,200.00', '12,5', '0.125', '1200', '١٫٢٠٠'].filter(
    (typed) => readNumber(typed, 'en')?.isAmbiguous,
  );
  expect(ambiguous).toEqual(['75,000', '1.200']);
});

const locales = 'en en-GB en-DE en-ZA en-IN en-CH en-NL en-SE ar ar-EG ar-JO ar-MA ar-LB ar-AE ar-TN'.split(' ');

test.each(locales)('in %s, whatever the app prints can be typed back', (locale) => {
  const format = formatsFor(locale);
  for (const amount of ['0.5', '75', '1.125', '1200', '75000', '1234567.25', '-1200.5']) {
    const expectBack = (text: string, unit?: string) =>
      expect(Number(readNumber(text, locale, unit)?.decimal), text).toBe(Number(amount));
    expectBack(format.number(Number(amount)));
    expectBack(writeNumber(amount, locale));
    expectBack(
      new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 3 }).format(+amount / 100),
      '%',
    );
    for (const currency of ['EUR', 'USD', 'JOD', 'JPY', 'SAR', 'CHF', 'XOF', 'INR']) {
      expectBack(format.money(amount, currency), currency);
      expectBack(writeNumber(amount, locale, currency), currency);
    }
  }
});

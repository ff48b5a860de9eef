import { expect, test } from 'vitest';
import { formatsFor } from './format';

test('a time zone moves an instant but not a calendar date', () => {
  const format = formatsFor('en-GB', 'America/Los_Angeles');
  expect(format.date('2026-03-01')).toBe('1 Mar 2026');
  expect(format.date('2026-03-01T02:00:00Z')).toBe('28 Feb 2026');
  expect(format.dateTime('2026-03-01T02:00:00Z')).toBe('28 Feb 2026, 18:00');
});

test('money keeps every digit, and follows the locale', () => {
  expect(formatsFor('en').money('90071992547409.93', 'EUR')).toBe('€90,071,992,547,409.93');
  expect(formatsFor('ar-EG').money('12.500', 'KWD')).toContain('١٢٫٥٠٠');
});

test('money is never rounded', () => {
  const { money } = formatsFor('en');
  expect(money('100.500', 'IQD')).toMatch(/100\.500$/);
  expect(money('100.000', 'IQD')).toMatch(/100$/);
  expect(money('1.005', 'EUR')).toBe('€1.005');
  expect(money('7', 'EUR')).toBe('€7.00');
});

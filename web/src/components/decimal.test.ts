import { expect, test } from 'vitest';
import { isAboveZero, readDecimal, subtract } from './decimal';

test.each([
  ['12,5', '12.5'],
  ['١٢٫٥', '12.5'],
  ['۱۲،۵', '12.5'],
  ['١٬٢٠٠', '1200'],
  ['1,234,567.50', '1234567.50'],
  ['1.234,50', '1234.50'],
  [' 1 200 ', '1200'],
  ['.5', '0.5'],
  ['007.', '7'],
  ['90071992547409.93', '90071992547409.93'],
])('reads %s', (typed, decimal) => expect(readDecimal(typed)).toBe(decimal));

test.each(['', '.', '-1', '1e3', '1 2', '1,2,3', '1,23.4', 'ten'])('refuses "%s"', (typed) => {
  expect(readDecimal(typed)).toBeNull();
});

test('subtracts and compares without floats', () => {
  expect([subtract('0.30', '0.1'), subtract('5', '7'), subtract('1.000', '1.005')]).toEqual(['0.20', '-2', '-0.005']);
  expect(['0.00', '-1', '0.01'].map(isAboveZero)).toEqual([false, false, true]);
});

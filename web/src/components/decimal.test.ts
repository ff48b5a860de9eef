import { expect, test } from 'vitest';
import { isAboveZero, readDecimal, subtract } from './decimal';

test('takes only plain decimals that are not negative', () => {
  expect(['75.000', '', '-1', '1e3', '1,5', 'ten'].map(readDecimal)).toEqual(['75.000', null, null, null, null, null]);
});

test('subtracts and compares without floats', () => {
  expect([subtract('0.30', '0.1'), subtract('5', '7'), subtract('1.000', '1.005')]).toEqual(['0.20', '-2', '-0.005']);
  expect(['0.00', '-1', '0.01'].map(isAboveZero)).toEqual([false, false, true]);
});

import { expect, test } from 'vitest';
import { monthsAfter, newCharge, readCharge } from './charge';

const draft = { ...newCharge('EUR', '2027-01-31'), description: 'Trip', amount: '120.5' };

test('monthly dates stay within short months', () => {
  expect([1, 2, 13].map((months) => monthsAfter('2027-01-31', months))).toEqual([
    '2027-02-28',
    '2027-03-31',
    '2028-02-29',
  ]);
});

test("an empty discount is the student's own, and zero is none", () => {
  expect(readCharge(draft).body).toMatchObject({ amount: '120.5', dueOn: '2027-01-31', discountPercent: undefined });
  expect(readCharge({ ...draft, discountPercent: '0' }).body.discountPercent).toBe(0);
});

test('names what cannot be read', () => {
  const dues = [...draft.dues, { dueOn: '2027-02-28', amount: 'half' }];
  expect(readCharge({ ...draft, discountPercent: 'x', dues }).unread).toEqual({
    discountPercent: 'percent',
    'instalments[1].amount': 'amount',
  });
});

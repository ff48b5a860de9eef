import { expect, test } from 'vitest';
import { totalsOf } from '@/features/giftTotals/totals';
import { bodyOf, type Draft, newLine, placeErrors, tally } from './draft';

const draft: Draft = {
  retryKey: 'key',
  currency: 'EUR',
  expectedCount: '2',
  expectedTotal: '0.30',
  terms: { receivedOn: '2026-03-01', method: 'cash', fundId: 'general', campaignId: null },
  lines: [
    { ...newLine(1), amount: '0.1', donorId: 'ada' },
    newLine(2),
    { ...newLine(3), amount: '0.20', own: { fundId: null } },
  ],
};

test('adds exactly, skips blank lines and keeps currencies apart', () => {
  expect(tally(draft)).toMatchObject({ total: '0.30', countGap: 0, isBalanced: true });
  expect(tally({ ...draft, expectedTotal: '0.29' })).toMatchObject({ totalGap: '-0.01', isBalanced: false });
  expect(tally({ ...draft, expectedCount: '' }).isBalanced).toBe(false);
  const gifts = ['USD', 'EUR', 'USD'].map((currency) => ({ currency, amount: '1.50' }));
  expect(totalsOf(gifts).map(({ amount }) => amount)).toEqual(['1.50', '3.00']);
});

test("lets a line's own terms win, and sends no empty group", () => {
  expect(bodyOf(draft).donations[1]).toEqual({
    details: { ...draft.terms, fundId: null, currency: 'EUR', amount: '0.20' },
  });
});

test('puts each error where its value was typed', () => {
  const errors = {
    expectedTotal: 'a',
    'donations[0].details.fundId': 'b',
    'donations[1].details.fundId': 'c',
    'donations[1]': 'd',
  };
  expect(placeErrors(errors, tally(draft).lines)).toEqual({
    batch: { expectedTotal: 'a', fundId: 'b' },
    3: { fundId: 'c', line: 'd' },
  });
});

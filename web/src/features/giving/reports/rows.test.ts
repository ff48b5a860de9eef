import { expect, test } from 'vitest';
import { pickCurrency, rowsOf } from './rows';

const line = (key: string, net: string, currency = 'EUR') => ({
  key,
  name: null,
  currency,
  count: 1,
  gross: net,
  refunded: '0',
  net,
});
const lines = [line('2025-11', '9.00'), line('2025-12', '70.00', 'USD'), line('2026-02', '10.00')];

test('shows one currency, with its empty months, or its largest first', () => {
  const months = rowsOf(lines, 'month', 'EUR').map(({ key, net }) => `${key} ${net}`);
  expect(months).toEqual(['2025-11 9.00', '2025-12 0', '2026-01 0', '2026-02 10.00']);
  expect(rowsOf(lines, 'fund', 'EUR').map(({ net }) => net)).toEqual(['10.00', '9.00']);
  expect([pickCurrency(lines, 'JPY', 'USD'), pickCurrency(lines, null)]).toEqual(['USD', 'EUR']);
});

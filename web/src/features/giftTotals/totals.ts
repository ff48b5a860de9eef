import { subtract } from '@/components/decimal';

export const sum = (amounts: string[]) =>
  amounts.reduce((total, amount) => subtract(total, subtract('0', amount)), '0');

/** One total for each currency, since they are never added together. */
export function totalsOf(gifts: { amount: string; currency: string }[]) {
  return [...new Set(gifts.map(({ currency }) => currency))].sort().map((currency) => ({
    currency,
    amount: sum(gifts.filter((gift) => gift.currency === currency).map(({ amount }) => amount)),
  }));
}

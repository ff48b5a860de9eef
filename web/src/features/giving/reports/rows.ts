import { subtract } from '@/components/decimal';
import type { SummaryLine } from '@/features/giftTotals/useSummary';

export const groupings = ['month', 'fund', 'campaign'] as const;

export type Grouping = (typeof groupings)[number];

/** The first of the wanted currencies that has gifts, else any that has. */
export const pickCurrency = (lines: SummaryLine[], ...wanted: (string | null | undefined)[]) =>
  wanted.find((currency) => lines.some((line) => line.currency === currency)) ?? lines[0]?.currency;

const monthNumber = (key: string | null) => Number(key?.slice(0, 4)) * 12 + Number(key?.slice(5)) - 1;

const monthKey = (number: number) =>
  `${String(Math.floor(number / 12)).padStart(4, '0')}-${String((number % 12) + 1).padStart(2, '0')}`;

/** A longer gap is a mistyped year, and would bury the chart in empty months. */
const longestGap = 24;

/** One currency's lines: months in order with the empty ones between, or funds and campaigns largest first. */
export function rowsOf(lines: SummaryLine[], by: Grouping, currency: string): SummaryLine[] {
  const own = lines.filter((line) => line.currency === currency);
  if (by !== 'month') return own.sort((a, b) => Number(subtract(b.net, a.net)));
  const none = { name: null, currency, count: 0, gross: '0', refunded: '0', net: '0' };
  return own.flatMap((line, place) => {
    const first = monthNumber(line.key) + 1;
    const gap = monthNumber((own[place + 1] ?? line).key) - first;
    const length = gap > longestGap ? 0 : gap;
    return [line, ...Array.from({ length }, (_, step) => ({ ...none, key: monthKey(first + step) }))];
  });
}

import type { Schemas } from '@/api/types';
import { isAboveZero, readDecimal, subtract } from '@/components/decimal';
import { sum } from '@/features/giftTotals/totals';

export const mostLines = 500;

/** What the lines of a batch share, unless one has its own. */
export interface Terms {
  receivedOn: string;
  method: string | null;
  fundId: string | null;
  campaignId: string | null;
}

export interface Line {
  id: number;
  donorId: string | null;
  /** A name that was typed, and for which no donor has been picked. */
  unmatched: string;
  amount: string;
  reference: string;
  own: Partial<Terms> | null;
}

export interface Draft {
  /** Lasts as long as the draft, so that no retry enters it twice. */
  retryKey: string;
  currency: string;
  expectedCount: string;
  expectedTotal: string;
  terms: Terms;
  lines: Line[];
}

export const newLine = (id: number): Line => ({
  id,
  donorId: null,
  unmatched: '',
  amount: '',
  reference: '',
  own: null,
});

export const isBlank = (line: Line) => !(line.donorId || line.unmatched || line.amount.trim() || line.reference.trim());

/** The lines so far, against what was expected. A gap is null until there is something to compare with. */
export function tally(draft: Draft) {
  const lines = draft.lines.filter((line) => !isBlank(line));
  const total = sum(lines.map(({ amount }) => readDecimal(amount) ?? '0'));
  const count = Number(readDecimal(draft.expectedCount));
  const expectedCount = Number.isInteger(count) && count > 0 ? count : null;
  const typedTotal = readDecimal(draft.expectedTotal);
  const expectedTotal = typedTotal && isAboveZero(typedTotal) ? typedTotal : null;
  const countGap = expectedCount && expectedCount - lines.length;
  const totalGap = expectedTotal && subtract(expectedTotal, total);
  const isBalanced = countGap === 0 && totalGap !== null && !/[1-9]/.test(totalGap);
  return { lines, total, expectedCount, expectedTotal, countGap, totalGap, isBalanced };
}

/** A group with nothing in it is left out, since its scope may not be the caller's to write. */
export function bodyOf(draft: Draft): Schemas['DonationBatchInput'] {
  const { lines, expectedCount, expectedTotal } = tally(draft);
  const { currency, terms } = draft;
  return {
    currency,
    expectedCount: expectedCount ?? 0,
    expectedTotal: expectedTotal ?? '0',
    donations: lines.map(({ donorId, amount, reference, own }) => ({
      details: { ...terms, ...own, currency, amount: readDecimal(amount) ?? '0' },
      ...(donorId && { donor: { donorId } }),
      ...(reference.trim() && { payment: { reference: reference.trim() } }),
    })),
  };
}

/** Errors by a field's own key. */
export type Errors = Record<string, string>;

/** Sorts a refusal's errors by line id. Those of the batch itself, and of the shared terms, go under `batch`. */
export function placeErrors(errors: Errors, sent: Line[]) {
  const placed: Record<number | 'batch', Errors> = { batch: {} };
  for (const [path, text] of Object.entries(errors)) {
    const [, place, key = 'line'] = /^donations\[(\d+)](?:.*\.(\w+))?$/.exec(path) ?? [];
    const line = sent[Number(place)];
    const isShared = ['receivedOn', 'method', 'fundId', 'campaignId'].includes(key) && !(key in (line?.own ?? {}));
    if (!line) placed.batch[path] = text;
    else if (isShared || key === 'currency') placed.batch[key] = text;
    else placed[line.id] = { ...placed[line.id], [key]: text };
  }
  return placed;
}

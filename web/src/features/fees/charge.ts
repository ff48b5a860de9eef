import type { Schemas } from '@/api/types';
import { isAboveZero, readDecimal } from '@/components/decimal';

/** An invoice as typed. One due is a single payment. */
export interface ChargeDraft {
  description: string;
  amount: string;
  currency: string;
  discountPercent: string;
  issuedOn: string;
  dues: { dueOn: string; amount: string }[];
}

export const newCharge = (currency: string | null, today: string): ChargeDraft => ({
  description: '',
  amount: '',
  currency: currency ?? '',
  discountPercent: '',
  issuedOn: today,
  dues: [{ dueOn: today, amount: '' }],
});

/** The same day of a later month, or that month's last. */
export function monthsAfter(day: string, months: number): string {
  const [year = 0, month = 0, date = 0] = day.split('-').map(Number);
  if (!date) return '';
  const last = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return new Date(Date.UTC(year, month - 1 + months, Math.min(date, last))).toISOString().slice(0, 10);
}

/** The request, and the fields that cannot be read, by the server's names. */
export function readCharge(draft: ChargeDraft) {
  const unread: Record<string, 'amount' | 'percent'> = {};
  const money = (field: string, typed: string) => {
    const amount = readDecimal(typed) ?? '';
    if (!isAboveZero(amount)) unread[field] = 'amount';
    return amount;
  };
  const percent = draft.discountPercent.trim() ? Number(readDecimal(draft.discountPercent) ?? Number.NaN) : undefined;
  if (percent !== undefined && !(percent <= 100)) unread.discountPercent = 'percent';
  const body: Schemas['ChargeInput'] = {
    description: draft.description,
    amount: money('amount', draft.amount),
    currency: draft.currency,
    discountPercent: percent,
    issuedOn: draft.issuedOn,
  };
  if (draft.dues.length === 1) body.dueOn = draft.dues[0]?.dueOn;
  else {
    body.instalments = draft.dues.map(({ dueOn, amount }, place) => ({
      dueOn,
      amount: amount.trim() ? money(`instalments[${place}].amount`, amount) : undefined,
    }));
  }
  return { body, unread, isReadable: Object.keys(unread).length === 0 };
}

export const chargeFields = ({ dues }: ChargeDraft) => [
  ...['description', 'amount', 'currency', 'discountPercent', 'issuedOn', 'dueOn', 'instalments'],
  ...dues.flatMap((_, place) => [`instalments[${place}].dueOn`, `instalments[${place}].amount`]),
];

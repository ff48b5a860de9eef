import type { Schemas } from '@/api/types';
import { isAboveZero, subtract } from '@/components/decimal';
import { i18n } from '@/i18n';
import { isolated } from '@/i18n/text';
import type { Settlement } from './SettleDialog';

export const numbered = (kind: Schemas['StatementLine']['kind'], number: number) =>
  i18n.t(`fees:${kind}.numbered`, { number });

const joined = (...parts: (string | null)[]) => parts.flatMap((part) => (part ? isolated(part) : [])).join(' · ');

/** A payment starts from what is overdue, else from the next instalment, else from the balance. */
export function ofInvoice(kind: 'payment' | 'creditNote', invoice: Schemas['Invoice'], nextDue?: string): Settlement {
  const due = isAboveZero(invoice.overdue) ? invoice.overdue : (nextDue ?? invoice.balance);
  return {
    kind,
    studentId: invoice.studentId,
    againstId: invoice.id,
    about: joined(invoice.studentName, numbered('invoice', invoice.number), invoice.description),
    currency: invoice.currency,
    suggested: kind === 'payment' ? due : '',
    left: invoice.balance,
  };
}

export const ofInstalment = (due: Schemas['Instalment']): Settlement => ({
  kind: 'payment',
  studentId: due.studentId,
  againstId: due.invoiceId,
  about: joined(due.studentName, numbered('invoice', due.invoiceNumber), due.description),
  currency: due.currency,
  suggested: due.outstanding,
});

export function ofPayment(payment: Schemas['Payment']): Settlement {
  const left = subtract(payment.amount, payment.refundedAmount);
  return {
    kind: 'refund',
    studentId: payment.studentId,
    againstId: payment.id,
    about: joined(payment.studentName, numbered('payment', payment.number)),
    currency: payment.currency,
    suggested: left,
    left,
  };
}

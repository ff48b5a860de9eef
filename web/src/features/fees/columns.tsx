import { Badge, Text } from '@mantine/core';
import type { Schemas } from '@/api/types';
import { isAboveZero } from '@/components/decimal';
import { Money } from '@/components/Money';
import { moneyColumn } from '@/components/moneyColumn';
import type { Column } from '@/components/PagedTable';
import { i18n } from '@/i18n';
import { TabLink } from '@/records/TabLink';
import { methods } from './methods';
import { numbered } from './settlements';

const t = i18n.getFixedT(null, 'fees');
const colours = { open: 'blue', overdue: 'red', paid: 'green', credited: 'gray' };

export const statusBadge = ({ status }: Schemas['Invoice']) => (
  <Badge color={colours[status]} miw="max-content">
    {t(`status.${status}`)}
  </Badge>
);

export const invoiceText = (description: string, number: number) => (
  <>
    <bdi>{description}</bdi>{' '}
    <Text span size="xs" c="dimmed">
      {t('number', { number })}
    </Text>
  </>
);

export const studentColumn = (): Column<{ studentId: string; studentName: string | null }> => ({
  title: t('student'),
  cell: (row) => <TabLink entity="students" id={row.studentId} tab="fees" name={row.studentName} />,
});

function methodText(method: string | null) {
  const known = methods.find((one) => one === method);
  return known ? t(`methods.${known}`) : method;
}

export const paymentColumns = (
  date: (day: string) => string,
  isEmployee: boolean,
): (Column<Schemas['Payment']> | false)[] => [
  { title: t('payment.label'), cell: ({ number }) => t('payment.numbered', { number }) },
  { title: t('date'), cell: (row) => date(row.paidOn) },
  { title: t('invoice.label'), cell: (row) => t('number', { number: row.invoiceNumber }) },
  { title: t('method'), cell: (row) => [methodText(row.method), row.reference].filter(Boolean).join(' · ') },
  isEmployee && { title: t('recordedBy'), cell: (row) => row.recordedByName },
  moneyColumn(t('amount'), 'amount'),
  {
    title: t('refunded'),
    kind: 'number',
    cell: (row) => isAboveZero(row.refundedAmount) && <Money amount={row.refundedAmount} currency={row.currency} />,
  },
];

export type Correction = Schemas['CreditNote'] | Schemas['PaymentRefund'];

export const correctionColumns = (
  kind: 'creditNote' | 'refund',
  date: (day: string) => string,
  isEmployee: boolean,
): (Column<Correction> | false)[] => [
  { title: t(`${kind}.label`), cell: (row) => numbered(kind, row.number) },
  { title: t('date'), cell: (row) => date('issuedOn' in row ? row.issuedOn : row.refundedOn) },
  { title: t('reason'), cell: (row) => <bdi>{row.reason}</bdi> },
  isEmployee && { title: t('recordedBy'), cell: (row) => row.recordedByName },
  moneyColumn(t('amount'), 'amount'),
];

import { Card, Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { isAboveZero } from '@/components/decimal';
import { moneyColumn } from '@/components/moneyColumn';
import { type Column, PagedTable } from '@/components/PagedTable';
import { SearchInput } from '@/components/SearchInput';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { type Correction, correctionColumns, invoiceText, paymentColumns, statusBadge, studentColumn } from './columns';
import type { Settlement } from './SettleDialog';
import { ofInstalment, ofInvoice } from './settlements';
import { totalKeys } from './Totals';
import { useSettling } from './useSettling';

interface Props<Row> {
  name: 'overdue' | 'balances' | 'invoices' | 'payments' | 'credit-notes' | 'refunds';
  columns: (Column<Row> | false)[];
  payment?: (row: Row) => Settlement | false;
  filters?: Record<string, string>;
  controls?: ReactNode;
}

function FeeList<Row extends { id?: string; studentId: string; studentName: string | null; currency: string }>(
  props: Props<Row>,
) {
  const { name, columns, payment, filters, controls } = props;
  const { t } = useTranslation(['fees', 'common']);
  const list = useListState();
  const settling = useSettling();
  const canWrite = useAccess().canWrite('students', 'financial');
  const query = usePage<Row>(['fees', name], { ...filters, q: list.q, page: list.page });
  const payButton = (row: Row) => {
    const settlement = payment?.(row);
    return settlement && settling.button(settlement);
  };
  return (
    <Card>
      <Group mb="sm" gap="xs">
        <SearchInput flex="0 1 20rem" value={list.q} onChange={(q) => list.set({ q })} />
        {controls}
      </Group>
      <PagedTable<Row>
        query={query}
        rowKey={(row) => row.id ?? row.studentId + row.currency}
        empty={t(list.q || list.get('status') ? 'common:noMatches' : `empty.${name}`)}
        onPage={list.setPage}
        columns={[
          studentColumn(),
          ...columns,
          canWrite && payment !== undefined && { title: t('payment.action'), kind: 'action', cell: payButton },
        ]}
      />
      {settling.dialog}
    </Card>
  );
}

export function Overdue() {
  const { t } = useTranslation('fees');
  const { date } = useFormat();
  return (
    <FeeList<Schemas['Instalment']>
      name="overdue"
      payment={ofInstalment}
      columns={[
        { title: t('invoice.label'), isLong: true, cell: (row) => invoiceText(row.description, row.invoiceNumber) },
        { title: t('dueOn'), cell: (row) => date(row.dueOn) },
        moneyColumn(t('outstanding'), 'outstanding', true),
      ]}
    />
  );
}

export function Balances() {
  const { t } = useTranslation('fees');
  const columns = totalKeys.map((key) => moneyColumn(t(`totals.${key}`), key, key === 'overdue'));
  return <FeeList<Schemas['StudentBalance']> name="balances" columns={columns} />;
}

export function Invoices() {
  const { t } = useTranslation('fees');
  const { date } = useFormat();
  const list = useListState();
  const status = list.get('status') ?? '';
  const statuses = (['open', 'overdue', 'paid', 'credited'] as const).map((value) => ({
    value,
    label: t(`status.${value}`),
  }));
  return (
    <FeeList<Schemas['Invoice']>
      name="invoices"
      filters={{ 'filter[status]': status }}
      controls={
        <NativeSelect
          aria-label={t('statusLabel')}
          value={status}
          data={[{ value: '', label: t('anyStatus') }, ...statuses]}
          onChange={({ currentTarget }) => list.set({ status: currentTarget.value })}
        />
      }
      payment={(row) => isAboveZero(row.balance) && ofInvoice('payment', row)}
      columns={[
        { title: t('invoice.label'), isLong: true, cell: (row) => invoiceText(row.description, row.number) },
        { title: t('issuedOn'), cell: (row) => date(row.issuedOn) },
        { title: t('statusLabel'), cell: statusBadge },
        moneyColumn(t('total'), 'total'),
        moneyColumn(t('totals.balance'), 'balance'),
      ]}
    />
  );
}

export function Payments() {
  return (
    <FeeList<Schemas['Payment']> name="payments" columns={paymentColumns(useFormat().date, useAccess().isEmployee)} />
  );
}

export function CreditNotes() {
  const columns = correctionColumns('creditNote', useFormat().date, useAccess().isEmployee);
  return <FeeList<Correction> name="credit-notes" columns={columns} />;
}

export function Refunds() {
  const columns = correctionColumns('refund', useFormat().date, useAccess().isEmployee);
  return <FeeList<Correction> name="refunds" columns={columns} />;
}

import { Button, Card, Group, Stack } from '@mantine/core';
import { IconPlus, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { isAboveZero, subtract } from '@/components/decimal';
import { ListCard } from '@/components/ListCard';
import { type Column, PagedTable } from '@/components/PagedTable';
import { Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { correctionColumns, paymentColumns } from './columns';
import { InvoiceDialog } from './InvoiceDialog';
import { InvoiceItem } from './InvoiceItem';
import { ofPayment } from './settlements';
import { Totals } from './Totals';
import { useSettling } from './useSettling';

export default function FeesTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation('fees');
  const { date } = useFormat();
  const { isReadOnly, isEmployee } = useAccess();
  const settling = useSettling();
  const [isInvoicing, setInvoicing] = useState(false);
  const [page, setPage] = useState(1);
  const canWrite = rights.scopes.financial === 'WRITE';
  const invoices = usePage<Schemas['Invoice']>(['students', recordId, 'invoices'], { page, limit: 10 });
  // A family is not told who recorded something.
  const corrections = (kind: 'creditNote' | 'refund') => correctionColumns(kind, date, isEmployee);
  const refundColumn: Column<Schemas['Payment']> = {
    title: t('refund.action'),
    kind: 'action',
    cell: (row) => isAboveZero(subtract(row.amount, row.refundedAmount)) && settling.button(ofPayment(row)),
  };
  return (
    <Stack>
      <Group justify="flex-end" gap="xs">
        <Button
          component={Link}
          to={`/statements/${recordId}`}
          variant="default"
          leftSection={<IconPrinter size={18} aria-hidden />}
        >
          {t('statement.open')}
        </Button>
        {canWrite && (
          <Button
            leftSection={<IconPlus size={18} aria-hidden />}
            disabled={isReadOnly}
            onClick={() => setInvoicing(true)}
          >
            {t('invoice.add')}
          </Button>
        )}
      </Group>
      {invoices.data?.meta.total !== 0 && (
        <Card>
          <Totals studentId={recordId} />
        </Card>
      )}
      <ListCard title={t('tabs.invoices')} query={invoices} empty={t('empty.invoices')} onPage={setPage}>
        {(rows) => (
          <Rows>
            {rows.map((invoice) => (
              <InvoiceItem key={invoice.id} invoice={invoice} button={canWrite ? settling.button : undefined} />
            ))}
          </Rows>
        )}
      </ListCard>
      <Book
        title={t('tabs.payments')}
        path={['students', recordId, 'payments']}
        columns={[...paymentColumns(date, isEmployee), canWrite && refundColumn]}
      />
      <Book
        title={t('creditNote.title')}
        path={['students', recordId, 'credit-notes']}
        columns={corrections('creditNote')}
      />
      <Book title={t('refund.title')} path={['students', recordId, 'refunds']} columns={corrections('refund')} />
      {settling.dialog}
      {isInvoicing && <InvoiceDialog studentId={recordId} onClose={() => setInvoicing(false)} />}
    </Stack>
  );
}

/** Left out while it has no rows. */
function Book<Row extends { id: string }>({
  title,
  path,
  columns,
}: {
  title: string;
  path: string[];
  columns: (Column<Row> | false)[];
}) {
  const [page, setPage] = useState(1);
  const query = usePage<Row>(path, { page, limit: 10 });
  if (!query.data?.meta.total && !query.error) return null;
  return (
    <SectionCard title={title}>
      <PagedTable query={query} columns={columns} rowKey={(row) => row.id} empty="" onPage={setPage} />
    </SectionCard>
  );
}

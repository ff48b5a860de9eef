import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconPaperclip, IconPencil, IconReceipt2 } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '@/components/IconButton';
import { Money } from '@/components/Money';
import { type Column, PagedTable } from '@/components/PagedTable';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { RowActions } from '@/records/tables/RowActions';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { AddButton } from '../AddButton';
import { mayChange, writes } from '../rights';
import { Category } from '../Suggested';
import { TableCard } from '../TableCard';
import { useTable } from '../useTable';
import { ExpenseDialog } from './ExpenseDialog';
import { type Expense, ExpenseStatus, useReceiptDownload } from './parts';
import { ReviewDialog } from './ReviewDialog';

const statuses = ['draft', 'approved', 'rejected'] as const;

export default function ExpensesTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation(['projects', 'records']);
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const table = useTable<Expense>(recordId, 'expenses');
  const [edited, setEdited] = useState<Expense | 'new' | null>(null);
  const [opened, setOpened] = useState<Expense | null>(null);
  const canWrite = writes(rights, 'expenses');

  const columns: Column<Expense>[] = [
    {
      title: label('Description'),
      cell: (expense) => (
        <>
          <Anchor component="button" type="button" inherit fw={600} ta="start" onClick={() => setOpened(expense)}>
            <bdi>{expense.description}</bdi>
          </Anchor>
          <Text size="xs" c="dimmed">
            <bdi>{expense.supplier}</bdi>
            {expense.supplierLinkId && ` · ${t('expenses.bySupplier')}`}
          </Text>
          {expense.rejectionReason && (
            <Text size="xs" c="var(--mantine-color-error)" lineClamp={2} maw={420} style={{ overflowWrap: 'anywhere' }}>
              <bdi>{expense.rejectionReason}</bdi>
            </Text>
          )}
        </>
      ),
    },
    { title: label('Spent on'), cell: ({ spentOn }) => format.date(spentOn) },
    { title: label('Category'), cell: ({ category }) => category && <Category value={category} /> },
    { title: label('Amount'), kind: 'number', cell: ({ amount, currency }) => <Money {...{ amount, currency }} /> },
    { title: label('Status'), isLong: true, cell: ({ status }) => <ExpenseStatus status={status} /> },
    {
      title: t('records:rows.actions'),
      kind: 'action',
      cell: (expense) => (
        <Group gap={4} wrap="nowrap" justify="flex-end">
          {rights.actions.approve && expense.status === 'draft' && (
            <Button
              variant="light"
              size="xs"
              aria-label={t('expenses.reviewOne', { name: expense.description })}
              onClick={() => setOpened(expense)}
            >
              {t('expenses.review')}
            </Button>
          )}
          {expense.receiptId && <ReceiptButton expense={expense} />}
          {mayChange(rights, 'expenses', expense.isMine) &&
            (expense.isKept ? (
              <IconButton
                icon={IconPencil}
                label={t('records:rows.edit', { name: expense.description })}
                disabled={isReadOnly}
                onClick={() => setEdited(expense)}
              />
            ) : (
              <RowActions
                place={table.place}
                row={expense}
                name={expense.description}
                onEdit={() => setEdited(expense)}
              />
            ))}
        </Group>
      ),
    },
  ];
  return (
    <>
      <TableCard
        table={table}
        rights={rights}
        statuses={statuses.map((value) => ({ value, label: t(`expenses.status.${value}`) }))}
        add={canWrite && <AddButton label={t('expenses.new')} onClick={() => setEdited('new')} />}
        empty={{ icon: IconReceipt2, title: t('expenses.none') }}
      >
        {() => (
          <PagedTable
            query={table.query}
            columns={columns}
            rowKey={({ id }) => id}
            empty={t('expenses.none')}
            onPage={(page) => table.ask({ page })}
          />
        )}
      </TableCard>
      {edited && (
        <ExpenseDialog
          place={table.place}
          expense={edited === 'new' ? undefined : edited}
          onClose={() => setEdited(null)}
        />
      )}
      {opened && <ReviewDialog listed={opened} onClose={() => setOpened(null)} />}
    </>
  );
}

function ReceiptButton({ expense }: { expense: Expense }) {
  const { t } = useTranslation('projects');
  const download = useReceiptDownload(expense);
  return (
    <IconButton
      icon={IconPaperclip}
      label={t('expenses.downloadReceipt', { name: expense.description })}
      loading={download.isPending}
      onClick={() => download.mutate()}
    />
  );
}

import { Badge } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { downloadFile } from '@/api/files';
import type { Schemas } from '@/api/types';
import { notifyError } from '@/components/notify';

export type Expense = Schemas['Expense'];

export const expensePath = ({ projectId, id }: Expense) => ['projects', projectId, 'expenses', id];

const colours = { draft: 'yellow', approved: 'green', rejected: 'red' };

export function ExpenseStatus({ status }: Pick<Expense, 'status'>) {
  const { t } = useTranslation('projects');
  return (
    <Badge color={colours[status]} miw="max-content">
      {t(`expenses.status.${status}`)}
    </Badge>
  );
}

export const useReceiptDownload = (expense: Expense) =>
  useMutation({
    mutationFn: () => downloadFile([...expensePath(expense), 'receipt'], expense.receiptName ?? ''),
    onError: notifyError,
  });

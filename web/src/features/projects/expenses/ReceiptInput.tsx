import { Checkbox, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { FileField } from '@/components/FileField';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import type { Expense } from './parts';

export interface ReceiptChange {
  file: File | null;
  isDropped: boolean;
}

interface Props {
  /** Absent for a new one. */
  expense?: Expense;
  value: ReceiptChange;
  error?: string;
  onChange: (value: ReceiptChange) => void;
}

export const keepsReceipt = ({ isKept, receiptId }: Expense) => isKept && receiptId !== null;

export function ReceiptInput({ expense, value, error, onChange }: Props) {
  const { t } = useTranslation('projects');
  const name = isolated(expense?.receiptName ?? '');
  if (expense && keepsReceipt(expense)) {
    return (
      <Text size="sm" c="dimmed">
        {t('expenses.fileKept', { name })}
      </Text>
    );
  }
  const replaces = expense?.receiptId && t('expenses.replaces', { name });
  return (
    <>
      <FileField
        label={label('Receipt')}
        placeholder={t('expenses.chooseFile')}
        description={expense?.isKept ? t('expenses.fileWillBeKept') : replaces}
        error={error}
        value={value.file}
        onChange={(file) => onChange({ ...value, file })}
      />
      {expense?.receiptId && !value.file && (
        <Checkbox
          label={t('expenses.dropReceipt')}
          checked={value.isDropped}
          onChange={({ currentTarget }) => onChange({ ...value, isDropped: currentTarget.checked })}
        />
      )}
    </>
  );
}

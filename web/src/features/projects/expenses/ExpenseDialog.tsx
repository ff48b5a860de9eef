import { Alert, Checkbox, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { replaceFile } from '@/api/files';
import { queryClient } from '@/api/queryClient';
import { groupOf, type Values } from '@/api/records';
import { etagOf } from '@/api/versions';
import { OpenDialog } from '@/components/Dialog';
import { FileField } from '@/components/FileField';
import { notifySuccess } from '@/components/notify';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { useAccess } from '@/session/access';
import { FieldInput } from '../../records/FieldInput';
import { FieldInputs } from '../../records/FieldInputs';
import { changedValues, errorPaths, type Field } from '../../records/fields';
import { recordQuery, refreshRecords } from '../../records/queries';
import { RecordForm } from '../../records/RecordForm';
import { ownFields, rowsPath, type TablePlace } from '../../records/tables/table';
import { type Expense, expensePath } from './parts';

interface Props {
  place: TablePlace;
  /** Absent for a new one. */
  expense?: Expense;
  onClose: () => void;
}

/** It takes a line of its own. */
const isDescription = ({ key }: Field) => key === 'description';

function budgetCurrency(projectId: string) {
  const project = queryClient.getQueryData(recordQuery('projects', projectId).queryKey);
  return project && groupOf(project.record, 'budget')?.currency;
}

export function ExpenseDialog({ place, expense, onClose }: Props) {
  const { t } = useTranslation(['projects', 'records', 'common']);
  const { tenant } = useAccess().profile;
  const format = useFormat();
  const fixed = expense?.supplierLinkId ? ['amount', 'currency'] : [];
  const fields = ownFields(place.table).filter((field) => !field.isReadOnly && !fixed.includes(field.key));
  const [values, setValues] = useState<Values>(
    () => expense ?? { spentOn: format.today(), currency: budgetCurrency(place.recordId) ?? tenant.currency },
  );
  // Follows each step, so that after a failed upload, saving again does not add a second expense.
  const [stored, setStored] = useState(expense);
  const [file, setFile] = useState<File | null>(null);
  const [dropsReceipt, setDropsReceipt] = useState(false);

  async function saveFields(): Promise<Expense> {
    const body = changedValues(fields, stored ?? {}, values);
    if (!stored) return (await callPath<Expense>('POST', rowsPath(place), { body })).data;
    if (Object.keys(body).length === 0) return stored;
    return (await callPath<Expense>('PATCH', expensePath(stored), { body, etag: etagOf(stored) })).data;
  }
  const save = useMutation({
    mutationFn: async () => {
      const saved = await saveFields();
      setStored(saved);
      const receipt = [...expensePath(saved), 'receipt'];
      if (file) await replaceFile(receipt, file, etagOf(saved));
      else if (dropsReceipt) await callPath('DELETE', receipt, { etag: etagOf(saved) });
    },
    onSuccess: async () => {
      await refreshRecords();
      notifySuccess(t('common:saved'));
      onClose();
    },
    onError: refreshRecords,
  });
  const change = (key: string, value: unknown) => setValues((now) => ({ ...now, [key]: value }));
  const errors = fieldErrors(save.error);
  const warning = expense ? expense.status !== 'draft' && 'approvalAgain' : stored && save.isError && 'receiptMissing';

  return (
    <OpenDialog
      size="lg"
      title={expense ? t('records:rows.edit', { name: isolated(expense.description) }) : t('expenses.new')}
      onClose={onClose}
    >
      <RecordForm
        error={save.error}
        placed={[...errorPaths('', fields, values), 'file']}
        isSaving={save.isPending}
        onSubmit={save.mutate}
        onCancel={onClose}
      >
        {warning && (
          <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />}>
            {t(`expenses.${warning}`)}
          </Alert>
        )}
        {fixed.length > 0 && (
          <Text size="sm" c="dimmed">
            {t('expenses.fixedAmount')}
          </Text>
        )}
        {fields.filter(isDescription).map((field) => (
          <FieldInput
            key={field.key}
            field={field}
            value={values[field.key]}
            error={errors[field.key]}
            onChange={(value) => change(field.key, value)}
          />
        ))}
        <FieldInputs
          fields={fields.filter((field) => !isDescription(field))}
          values={values}
          errors={errors}
          prefix=""
          onChange={change}
        />
        <FileField
          label={label('Receipt')}
          placeholder={t('expenses.chooseFile')}
          description={expense?.receiptName && t('expenses.replaces', { name: isolated(expense.receiptName) })}
          error={errors.file}
          value={file}
          onChange={setFile}
        />
        {expense?.receiptId && !file && (
          <Checkbox
            label={t('expenses.dropReceipt')}
            checked={dropsReceipt}
            onChange={({ currentTarget }) => setDropsReceipt(currentTarget.checked)}
          />
        )}
      </RecordForm>
    </OpenDialog>
  );
}

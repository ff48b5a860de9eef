import { Alert, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { replaceFile } from '@/api/files';
import { queryClient } from '@/api/queryClient';
import { type Field, groupOf, type Values } from '@/api/records';
import { etagOf } from '@/api/versions';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { reloadFrom, useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { FieldInput } from '@/records/FieldInput';
import { FieldInputs } from '@/records/FieldInputs';
import { changedValues, errorPaths } from '@/records/fields';
import { recordQuery, refreshRecords } from '@/records/queries';
import { RecordForm } from '@/records/RecordForm';
import { ReadBy } from '@/records/readers/ReadBy';
import { ownFields, rowsPath, type TablePlace } from '@/records/tables/table';
import { watchedFields } from '@/records/watched';
import { useAccess } from '@/session/access';
import { Lookalikes } from './Lookalikes';
import { type Expense, expensePath } from './parts';
import { keepsReceipt, type ReceiptChange, ReceiptInput } from './ReceiptInput';
import { Rejection } from './Rejection';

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
  const edit = useEdit<Expense>(expense, reloadFrom(rowsPath(place)), [
    { label: label('Status'), read: ({ status }) => status, show: ({ status }) => t(`expenses.status.${status}`) },
    { label: label('Receipt'), read: ({ receiptId }) => receiptId, show: ({ receiptName }) => receiptName ?? '—' },
    ...watchedFields(fields),
  ]);
  const { seen } = edit;
  const [receipt, setReceipt] = useState<ReceiptChange>({ file: null, isDropped: false });

  async function saveFields(): Promise<Expense | undefined> {
    const body = changedValues(fields, edit.opened ?? {}, values);
    if (!seen) return (await callPath<Expense>('POST', rowsPath(place), { body })).data;
    if (Object.keys(body).length === 0) return undefined;
    return (await edit.send((etag) => callPath<Expense>('PATCH', expensePath(seen), { body, etag }))).data;
  }
  async function saveRest(etag: string, onto: Expense) {
    const path = expensePath(onto);
    const { file, isDropped } = keepsReceipt(onto) ? { file: null, isDropped: false } : receipt;
    if (file) await replaceFile([...path, 'receipt'], file, etag);
    else if (isDropped && onto.receiptId) await callPath('DELETE', [...path, 'receipt'], { etag });
    else if (onto.status === 'rejected') await callPath('POST', [...path, 'resubmit'], { etag });
  }
  const save = useMutation({
    mutationFn: async () => {
      const saved = await saveFields();
      if (!saved) return edit.send(saveRest);
      // After a failed upload, saving again goes on from here, and adds no second expense.
      edit.restart(saved);
      setValues(saved);
      await saveRest(etagOf(saved), saved);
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
  const warning = expense ? seen?.status === 'approved' && 'approvalAgain' : seen && save.isError && 'receiptMissing';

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
        submitLabel={seen?.status === 'rejected' ? t('expenses.resubmit') : undefined}
        onSubmit={save.mutate}
        onCancel={onClose}
      >
        {seen && <Rejection expense={seen} />}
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
        <ReceiptInput expense={seen} value={receipt} error={errors.file} onChange={setReceipt} />
        <Lookalikes invoice={values} exceptId={seen?.id} />
        <ReadBy entity="projects" scope="expenses" recordId={place.recordId} mt={0} />
      </RecordForm>
    </OpenDialog>
  );
}

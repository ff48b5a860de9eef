import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Values } from '@/api/records';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { useRetryKey } from '@/components/useRetryKey';
import { fieldErrors } from '@/i18n/errors';
import { useAccess } from '@/session/access';
import { FieldInputs } from '../FieldInputs';
import { changedValues, defaultsOf, errorPaths } from '../fields';
import { refreshRecords } from '../queries';
import { RecordForm } from '../RecordForm';
import { ownFields, rowsPath, type TablePlace } from './table';

interface Props {
  place: TablePlace;
  title: string;
  /** The row to change; absent for a new one. */
  row?: Values & { id: string };
  onClose: () => void;
}

export function RowDialog({ place, title, row, onClose }: Props) {
  const { t } = useTranslation();
  const { currency } = useAccess().profile.tenant;
  const { table, recordId } = place;
  const fields = ownFields(table).filter((field) => !field.isReadOnly);
  const [values, setValues] = useState<Values>(row ?? defaultsOf(fields, currency));
  const retryKey = useRetryKey();
  const save = useMutation({
    mutationFn: async () => {
      const changes = changedValues(fields, row ?? {}, values);
      if (!row) {
        const body = { ...changes, ...(table.isTopLevel && { [table.parentKey]: recordId }) };
        await callPath('POST', rowsPath(place), { body, headers: retryKey(body) });
      } else if (Object.keys(changes).length > 0) {
        await callPath('PATCH', [...rowsPath(place), row.id], { body: changes });
      }
      await refreshRecords();
    },
    onSuccess: () => {
      notifySuccess(t('saved'));
      onClose();
    },
  });
  return (
    <OpenDialog title={title} onClose={onClose}>
      <RecordForm
        error={save.error}
        placed={errorPaths('', fields, values)}
        isSaving={save.isPending}
        onSubmit={save.mutate}
        onCancel={onClose}
      >
        <FieldInputs
          fields={fields}
          values={values}
          errors={fieldErrors(save.error)}
          prefix=""
          onChange={(key, value) => setValues((now) => ({ ...now, [key]: value }))}
        />
      </RecordForm>
    </OpenDialog>
  );
}

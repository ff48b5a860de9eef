import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Values } from '@/api/records';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { reloadFrom, useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { useAccess } from '@/session/access';
import { FieldInputs } from '../FieldInputs';
import { changedValues, defaultsOf, errorPaths } from '../fields';
import { refreshRecords } from '../queries';
import { RecordForm } from '../RecordForm';
import { ReadBy } from '../readers/ReadBy';
import { watchedFields } from '../watched';
import { ownFields, rowsPath, type TablePlace, type TableRow } from './table';

export interface OwnInputProps {
  value: unknown;
  error?: string;
  onChange: (value: unknown) => void;
}

interface Props {
  place: TablePlace;
  title: string;
  /** The row to change; absent for a new one. */
  row?: TableRow;
  /** By field key, for values that the catalogue cannot offer. They come last. */
  ownInputs?: Record<string, (input: OwnInputProps) => ReactNode>;
  onClose: () => void;
}

export function RowDialog({ place, title, row, ownInputs = {}, onClose }: Props) {
  const { t } = useTranslation();
  const { currency } = useAccess().profile.tenant;
  const { table, recordId } = place;
  // A file's sharing has a switch of its own.
  const fields = ownFields(table).filter((field) => !field.isReadOnly && (!table.holdsFiles || field.key === 'name'));
  const [values, setValues] = useState<Values>(row ?? defaultsOf(fields, currency));
  const edit = useEdit(row, reloadFrom(rowsPath(place)), watchedFields(fields));
  const save = useMutation({
    mutationFn: async () => {
      const changes = changedValues(fields, edit.opened ?? {}, values);
      if (!row) {
        const body = { ...changes, ...(table.isTopLevel && { [table.parentKey]: recordId }) };
        await callPath('POST', rowsPath(place), { body });
      } else if (Object.keys(changes).length > 0) {
        await edit.send((etag) => callPath('PATCH', [...rowsPath(place), row.id], { body: changes, etag }));
      }
      await refreshRecords();
    },
    onSuccess: () => {
      notifySuccess(t('saved'));
      onClose();
    },
  });
  const errors = fieldErrors(save.error);
  const change = (key: string, value: unknown) => setValues((now) => ({ ...now, [key]: value }));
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
          fields={fields.filter(({ key }) => !(key in ownInputs))}
          values={values}
          errors={errors}
          prefix=""
          onChange={change}
        />
        {Object.entries(ownInputs).map(([key, input]) => (
          <Fragment key={key}>
            {input({ value: values[key], error: errors[key], onChange: (value) => change(key, value) })}
          </Fragment>
        ))}
        {!table.holdsFiles && <ReadBy entity={place.entity} scope={table.scope} recordId={recordId} mt={0} />}
      </RecordForm>
    </OpenDialog>
  );
}

import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { nested } from '@/api/customFields';
import { currencyIn, groupOf, type OpenRecord, type Scope, type Values, valueAt } from '@/api/records';
import { sensitiveScope } from '@/api/scopes';
import { notifySuccess } from '@/components/notify';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { label } from '@/i18n/labels';
import { FieldInputs } from './FieldInputs';
import { FieldValue } from './FieldValue';
import { changedValues, errorPaths, isInForms } from './fields';
import { DraftContext } from './overrides';
import { recordQuery, refreshRecords } from './queries';
import { RecordForm } from './RecordForm';

interface Props {
  entity: string;
  scope: Scope;
  open: OpenRecord;
  onDone: () => void;
}

/** Sends only what was changed, and only onto the version of the section that its user has seen. */
export function ScopeEditor({ entity, scope, open, onDone }: Props) {
  const { t } = useTranslation(['records', 'common']);
  const queryClient = useQueryClient();
  const [typed, setTyped] = useState<Values>({});
  const valuesIn = ({ record }: OpenRecord) => groupOf(record, scope.key) ?? {};
  const edit = useEdit(
    open,
    ({ record }) =>
      queryClient.fetchQuery(recordQuery(entity, record.id, scope.key === sensitiveScope ? scope.key : undefined)),
    scope.fields.filter(isInForms).map((field) => ({
      label: label(field.label),
      read: (seen: OpenRecord) => valuesIn(seen)[field.key],
      show: (seen: OpenRecord) => (
        <FieldValue field={field} value={valuesIn(seen)[field.key]} currency={currencyIn(seen.record, field)} />
      ),
    })),
  );
  const seen = edit.seen ?? open;
  const changes = changedValues(scope.fields, valuesIn(seen), typed);
  const isDirty = Object.keys(changes).length > 0;

  const save = useMutation({
    mutationFn: async () => {
      // A field that was typed and put back must follow the other editor's value.
      setTyped((now) => Object.fromEntries(Object.entries(now).filter(([key]) => key in changes)));
      await edit.send((etag) =>
        callPath('PATCH', [entity, open.record.id], { body: { [scope.key]: nested(changes) }, etag }),
      );
      await refreshRecords();
      notifySuccess(t('common:saved'));
      onDone();
    },
  });

  const values = { ...valuesIn(seen), ...typed };
  const typedAt = (path: string) =>
    path.startsWith(`${scope.key}.`) ? values[path.slice(scope.key.length + 1)] : valueAt(seen.record, path);
  return (
    <>
      <RecordForm
        error={save.error}
        placed={errorPaths(`${scope.key}.`, scope.fields, values)}
        isSaving={save.isPending}
        onSubmit={isDirty ? save.mutate : onDone}
        onCancel={onDone}
      >
        <DraftContext value={{ entity, valueAt: typedAt }}>
          <FieldInputs
            fields={scope.fields}
            values={values}
            errors={fieldErrors(save.error)}
            elsewhere={(path) => valueAt(seen.record, path)}
            prefix={`${scope.key}.`}
            onChange={(key, value) => setTyped((now) => ({ ...now, [key]: value }))}
          />
        </DraftContext>
      </RecordForm>
      <UnsavedGuard isDirty={isDirty} />
    </>
  );
}

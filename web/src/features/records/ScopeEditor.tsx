import { Alert } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { nested } from '@/api/customFields';
import { statusOf } from '@/api/errors';
import { currencyIn, groupOf, type Values, valueAt } from '@/api/records';
import { notifySuccess } from '@/components/notify';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { fieldErrors } from '@/i18n/errors';
import { label } from '@/i18n/labels';
import { FieldInputs } from './FieldInputs';
import { FieldValue } from './FieldValue';
import { changedValues, errorPaths, type Field, isInForms, isSame, type Scope } from './fields';
import { type OpenRecord, recordQuery, refreshRecords } from './queries';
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
  const [seen, setSeen] = useState(open);
  const [typed, setTyped] = useState<Values>({});
  const [changedByOthers, setChangedByOthers] = useState<Field[]>([]);
  const valuesIn = ({ record }: OpenRecord) => groupOf(record, scope.key) ?? {};
  const changes = changedValues(scope.fields, valuesIn(seen), typed);
  const isDirty = Object.keys(changes).length > 0;
  const patch = ({ record, etag }: OpenRecord) =>
    callPath('PATCH', [entity, record.id], { body: { [scope.key]: nested(changes) }, headers: { 'If-Match': etag } });

  const save = useMutation({
    mutationFn: async () => {
      try {
        await patch(seen);
      } catch (error) {
        if (statusOf(error) !== 412) throw error;
        const latest = await queryClient.fetchQuery(recordQuery(entity, seen.record.id));
        const moved = scope.fields
          .filter(isInForms)
          .filter(({ key }) => !isSame(valuesIn(seen)[key], valuesIn(latest)[key]));
        setSeen(latest);
        setTyped((now) => changedValues(scope.fields, valuesIn(seen), now));
        setChangedByOthers(moved);
        if (moved.length > 0) return;
        // The other change was to another section, so nothing here is at stake.
        await patch(latest);
      }
      await refreshRecords();
      notifySuccess(t('common:saved'));
      onDone();
    },
  });

  const values = { ...valuesIn(seen), ...typed };
  return (
    <>
      <RecordForm
        error={save.error}
        placed={errorPaths(`${scope.key}.`, scope.fields, values)}
        isSaving={save.isPending}
        onSubmit={isDirty ? save.mutate : onDone}
        onCancel={onDone}
      >
        <FieldInputs
          fields={scope.fields}
          values={values}
          errors={fieldErrors(save.error)}
          elsewhere={(path) => valueAt(seen.record, path)}
          prefix={`${scope.key}.`}
          onChange={(key, value) => setTyped((now) => ({ ...now, [key]: value }))}
        />
        {changedByOthers.length > 0 && (
          <Alert color="yellow" title={t('stale.title')} icon={<IconAlertTriangle aria-hidden />}>
            {t('stale.hint')}
            {changedByOthers.map((field) => (
              <div key={field.key}>
                <b>{label(field.label)}:</b>{' '}
                <FieldValue field={field} value={valuesIn(seen)[field.key]} currency={currencyIn(seen.record, field)} />
              </div>
            ))}
          </Alert>
        )}
      </RecordForm>
      <UnsavedGuard isDirty={isDirty} />
    </>
  );
}

import { Button, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { isCustom, nested } from '@/api/customFields';
import type { Values } from '@/api/records';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifySuccess } from '@/components/notify';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { FieldInputs } from '@/records/FieldInputs';
import { filledValues, placedFields } from '@/records/fields';
import { refreshRecords } from '@/records/queries';
import { ReadBy } from '@/records/readers/ReadBy';
import { useAccess } from '@/session/access';

const order = ['details.summary', 'details.kind', 'details.occurredOn', 'details.followUpOn'];

/** Only the summary needs typing, and whatever custom field the tenant requires. */
export function QuickEntry({ donorId, onAdded }: { donorId: string; onAdded: () => void }) {
  const { t } = useTranslation('crm');
  const access = useAccess();
  const today = useFormat().today();
  const form = useRef<HTMLFormElement>(null);
  const [typed, setTyped] = useState<Values>({});
  const entity = access.entity('interactions');
  const all = entity ? placedFields(entity).filter(({ scope }) => access.canWrite(entity.key, scope.key)) : [];
  const fields = [
    ...order.flatMap((path) => all.filter((field) => field.path === path)),
    ...all.filter((field) => isCustom(field) && field.isRequired),
  ];
  const values = { kind: 'call', occurredOn: today, ...typed };
  const add = useMutation({
    mutationFn: () => {
      const body: Record<string, Values> = {};
      for (const { scope } of fields) {
        body[scope.key] = nested(
          filledValues(
            fields.filter((field) => field.scope === scope),
            values,
          ),
        );
      }
      body.details = { ...body.details, donorId };
      // A second call with the same words is another call.
      return callPath('POST', ['interactions'], { body });
    },
    onSuccess: async () => {
      setTyped({});
      notifySuccess(t('entry.added'));
      onAdded();
      form.current?.querySelector('textarea')?.focus();
      await refreshRecords();
    },
  });
  const errors = fieldErrors(add.error);
  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        if (!add.isPending && !access.isReadOnly) add.mutate();
      }}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) event.currentTarget.requestSubmit();
      }}
    >
      <Stack gap="sm">
        <FieldInputs
          fields={fields}
          values={values}
          errors={Object.fromEntries(fields.flatMap(({ key, path }) => (errors[path] ? [[key, errors[path]]] : [])))}
          prefix=""
          onChange={(key, value) => setTyped((now) => ({ ...now, [key]: value }))}
        />
        <ReadBy entity="interactions" scope="details" mt={0} />
        <ErrorAlert error={add.error} fields={fields.map(({ path }) => path)} />
        <Button type="submit" ms="auto" loading={add.isPending} disabled={access.isReadOnly}>
          {t('entry.add')}
        </Button>
      </Stack>
      <UnsavedGuard isDirty={Boolean(typed.summary)} />
    </form>
  );
}

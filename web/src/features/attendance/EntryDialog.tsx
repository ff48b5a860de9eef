import { NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { changedIn, reloadFrom, useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { refreshRecords } from '@/records/queries';
import { ReadBy } from '@/records/readers/ReadBy';
import { type Entry, type Status, statuses } from './status';

/** Excuses or corrects one entry. */
export function EntryDialog({
  entry,
  isExcusing,
  onClose,
}: {
  entry: Entry;
  isExcusing?: boolean;
  onClose: () => void;
}) {
  const { t } = useTranslation(['attendance', 'common']);
  const format = useFormat();
  const path = ['students', entry.studentId, 'attendance'];
  const edit = useEdit(entry, reloadFrom(path), [
    { label: t('statusLabel'), read: ({ status }) => t(`status.${status}`) },
    { label: t('reason'), read: ({ reason }) => reason },
  ]);
  const save = useMutation({
    mutationFn: (typed: { status: Status; reason: string | null }) =>
      edit.send((etag) => callPath('PATCH', [...path, entry.id], { body: changedIn(typed, edit.opened), etag })),
    onSuccess: async () => {
      await refreshRecords();
      notifySuccess(t('common:saved'));
      onClose();
    },
  });
  const errors = fieldErrors(save.error);
  const choices = entry.date > format.today() ? (['excused'] as const) : statuses;
  return (
    <OpenDialog title={t(isExcusing ? 'excuseTitle' : 'correctTitle')} onClose={onClose}>
      <form
        onSubmit={withFormValues((read) =>
          save.mutate({ status: isExcusing ? 'excused' : (read('status') as Status), reason: read('reason') || null }),
        )}
      >
        <Stack>
          <Text size="sm">
            <bdi>{entry.studentName}</bdi> · {format.date(entry.date)}
          </Text>
          {!isExcusing && (
            <NativeSelect
              name="status"
              label={t('statusLabel')}
              defaultValue={entry.status}
              data={choices.map((value) => ({ value, label: t(`status.${value}`) }))}
              error={errors.status}
            />
          )}
          <TextInput
            name="reason"
            label={t('reason')}
            description={<ReadBy entity="students" scope="attendance" />}
            dir="auto"
            maxLength={500}
            defaultValue={entry.reason ?? ''}
            error={errors.reason}
            data-autofocus
          />
          <ErrorAlert error={save.error} fields={isExcusing ? ['reason'] : ['reason', 'status']} />
          <DialogButtons
            submitLabel={t(isExcusing ? 'excuse' : 'common:actions.save')}
            isPending={save.isPending}
            onClose={onClose}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

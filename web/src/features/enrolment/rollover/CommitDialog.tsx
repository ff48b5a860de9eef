import { Checkbox, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { hasCode } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { useFormat } from '@/i18n/format';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { Counts } from './Counts';
import type { Preview } from './plan';

interface Props {
  choices: Schemas['RolloverOrderInput'];
  /** As it was when the dialog opened. */
  preview: Preview;
  names: { from: string; to: string };
  onClose: () => void;
}

export function CommitDialog({ choices, preview, names, onClose }: Props) {
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const queryClient = useQueryClient();
  const mayMakeCurrent = useAccess().canWrite('academic_years');
  const [makeCurrent, setMakeCurrent] = useState(mayMakeCurrent);
  const commit = useMutation({
    mutationFn: () => {
      const body = { ...choices, digest: preview.digest, makeCurrent };
      return callPath('POST', ['rollovers'], { body });
    },
    onSuccess: () => notifySuccess(t('rollover.done', names)),
    onError: () => queryClient.invalidateQueries({ queryKey: ['rollover-preview'] }),
    onSettled: refreshRecords,
  });
  return (
    <OpenDialog title={t('rollover.confirm', names)} onClose={onClose}>
      <form onSubmit={withFormValues(() => commit.mutate())}>
        <Stack>
          <Counts counts={preview.counts} />
          <Text size="sm">{t('rollover.confirmHint', { date: format.date(preview.date) })}</Text>
          {mayMakeCurrent && (
            <Checkbox
              label={t('rollover.makeCurrent', names)}
              checked={makeCurrent}
              onChange={(event) => setMakeCurrent(event.currentTarget.checked)}
            />
          )}
          <ErrorAlert error={commit.error} />
          <DialogButtons
            submitLabel={t('rollover.commit')}
            isPending={commit.isPending}
            isDisabled={hasCode(commit.error, 'CONFLICT', 'INVALID_STATE')}
            onClose={onClose}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

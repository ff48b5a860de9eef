import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { etagOf } from '@/api/versions';
import { notifyError, notifySuccess } from '@/components/notify';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';

export function DoneButton({ id, updatedAt, summary }: { id: string; updatedAt: string; summary: string }) {
  const { t } = useTranslation('crm');
  const access = useAccess();
  const finish = useMutation({
    mutationFn: async () => {
      await callPath('PATCH', ['interactions', id], {
        body: { details: { isDone: true } },
        etag: etagOf({ updatedAt }),
      });
      notifySuccess(t('followUps.marked'));
      await refreshRecords();
    },
    onError: notifyError,
  });
  if (!access.canWrite('interactions', 'details')) return null;
  return (
    <Button
      variant="default"
      size="xs"
      leftSection={<IconCheck size={14} aria-hidden />}
      aria-label={`${t('followUps.done')}: ${summary.slice(0, 80)}`}
      disabled={access.isReadOnly}
      loading={finish.isPending}
      onClick={() => finish.mutate()}
    >
      {t('followUps.done')}
    </Button>
  );
}

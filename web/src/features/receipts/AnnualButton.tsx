import { Button } from '@mantine/core';
import { IconFileCertificate } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, unwrap } from '@/api/client';
import { notifyError } from '@/components/notify';
import { useAccess } from '@/session/access';
import { receiptPath } from './queries';

/** Needs no retry key: the server answers with the same receipt until what it says would change. */
export function AnnualButton({ donorId, year }: { donorId: string; year: string }) {
  const { t } = useTranslation('receipts');
  const navigate = useNavigate();
  const issue = useMutation({
    mutationFn: () =>
      unwrap(
        api.POST('/api/v1/donors/{id}/annual-receipts', {
          params: { path: { id: donorId } },
          body: { year: Number(year) },
        }),
      ),
    onSuccess: ({ id }) => navigate(receiptPath(id)),
    onError: notifyError,
  });
  return (
    <Button
      variant="default"
      size="xs"
      leftSection={<IconFileCertificate size={14} aria-hidden />}
      disabled={useAccess().isReadOnly}
      loading={issue.isPending}
      onClick={() => issue.mutate()}
    >
      {t('annual.action', { year })}
    </Button>
  );
}

import { Button } from '@mantine/core';
import { IconFileCertificate } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { notifyError } from '@/components/notify';
import { useAccess } from '@/session/access';
import { receiptPath } from './paths';
import { currentAnnual } from './queries';

export function AnnualButton({ donorId, year }: { donorId: string; year: string }) {
  const { t } = useTranslation('receipts');
  const navigate = useNavigate();
  const issue = useMutation({
    mutationFn: () => currentAnnual(donorId, Number(year)),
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

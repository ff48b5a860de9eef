import { Button, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifySuccess } from '@/components/notify';

export function SendVerification() {
  const { t } = useTranslation('security');
  const send = useMutation({
    mutationFn: () => api.POST('/api/v1/auth/email/send-link'),
    onSuccess: () => notifySuccess(t('email.sent')),
  });
  return (
    <Stack>
      <ErrorAlert error={send.error} />
      <Button variant="default" me="auto" loading={send.isPending} onClick={() => send.mutate()}>
        {t('email.send')}
      </Button>
    </Stack>
  );
}

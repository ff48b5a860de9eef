import { Button, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useIsMailOn } from './queries';

export function EmailCard() {
  const { t } = useTranslation('security');
  const mail = useIsMailOn();
  const send = useMutation({
    mutationFn: () => api.POST('/api/v1/auth/email/send-link'),
    onSuccess: () => notifySuccess(t('email.sent')),
  });
  return (
    <SectionCard title={t('email.title')} description={t('email.hint')}>
      <Loaded query={mail}>
        {(isMailOn) =>
          isMailOn ? (
            <Stack>
              <ErrorAlert error={send.error} />
              <Button variant="default" me="auto" loading={send.isPending} onClick={() => send.mutate()}>
                {t('email.send')}
              </Button>
            </Stack>
          ) : (
            <Text size="sm">{t('email.mailOff')}</Text>
          )
        }
      </Loaded>
    </SectionCard>
  );
}

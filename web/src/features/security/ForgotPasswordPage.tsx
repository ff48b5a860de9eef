import { Anchor, Button, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { publicApi } from '@/api/client';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { LoadingState } from '@/components/states';
import { Doorway } from '@/session/Doorway';
import { Outcome } from './Outcome';
import { useIsMailOn } from './queries';

export default function ForgotPasswordPage() {
  const { t } = useTranslation(['security', 'account']);
  const mail = useIsMailOn();
  const ask = useMutation({
    mutationFn: (email: string) => publicApi.POST('/api/v1/auth/password/forgot', { body: { email } }),
  });
  const back = { to: '/sign-in', action: t('backToSignIn') };
  if (mail.isPending) return <LoadingState />;
  if (mail.data === false) return <Outcome {...back} title={t('forgot.title')} lead={t('forgot.mailOff')} />;
  if (ask.isSuccess) {
    return <Outcome {...back} title={t('forgot.sent')} lead={t('forgot.sentLead', { email: ask.variables })} />;
  }
  return (
    <Doorway title={t('forgot.title')} lead={t('forgot.lead')}>
      <form onSubmit={withFormValues((read) => ask.mutate(read('email')))}>
        <Stack>
          <ErrorAlert error={ask.error} />
          <TextInput
            name="email"
            type="email"
            dir="ltr"
            label={t('account:email')}
            size="md"
            autoComplete="username"
            required
            withAsterisk={false}
            autoFocus
          />
          <Button type="submit" size="md" mt="xs" loading={ask.isPending}>
            {t('forgot.send')}
          </Button>
        </Stack>
      </form>
      <Anchor component={Link} to={back.to} size="sm" me="auto">
        {back.action}
      </Anchor>
    </Doorway>
  );
}

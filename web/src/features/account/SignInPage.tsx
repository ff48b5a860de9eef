import { Button, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Navigate, useLocation } from 'react-router';
import { withFormValues } from '@/components/formValues';
import { signIn } from '@/session/actions';
import { useSession } from '@/session/store';
import { Doorway } from './Doorway';
import { PasswordField } from './PasswordField';
import { SignInError } from './SignInError';

export default function SignInPage() {
  const { t } = useTranslation('account');
  const { state } = useLocation();
  const attempt = useMutation({
    mutationFn: (read: (name: string) => string) => signIn(read('email'), read('password')),
  });
  if (useSession().user) return <Navigate to={state?.from ?? '/'} replace />;

  return (
    <Doorway title={t('signIn.title')} lead={t('signIn.lead')}>
      <form onSubmit={withFormValues(attempt.mutate)}>
        <Stack>
          <SignInError error={attempt.error} />
          <TextInput
            name="email"
            type="email"
            dir="ltr"
            label={t('email')}
            size="md"
            autoComplete="username"
            required
            withAsterisk={false}
            autoFocus
          />
          <PasswordField autoComplete="current-password" />
          <Button type="submit" size="md" mt="xs" loading={attempt.isPending}>
            {t('signIn.title')}
          </Button>
        </Stack>
      </form>
      <Text size="sm" c="dimmed">
        {t('signIn.noAccount')}
      </Text>
    </Doorway>
  );
}

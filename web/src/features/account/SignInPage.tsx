import { Anchor, Button, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useLocation } from 'react-router';
import { hasCode } from '@/api/errors';
import { withFormValues } from '@/components/formValues';
import { signIn } from '@/session/actions';
import { Doorway } from '@/session/Doorway';
import { useSession } from '@/session/store';
import { CodeStep, type Credentials } from './CodeStep';
import { PasswordField } from './PasswordField';
import { SignInError } from './SignInError';

export default function SignInPage() {
  const { t } = useTranslation('account');
  const { state } = useLocation();
  const attempt = useMutation({ mutationFn: ({ email, password }: Credentials) => signIn(email, password) });
  if (useSession().user) return <Navigate to={state?.from ?? '/'} replace />;
  if (attempt.variables && hasCode(attempt.error, 'MFA_CODE_REQUIRED')) {
    return <CodeStep {...attempt.variables} onBack={attempt.reset} />;
  }

  return (
    <Doorway title={t('signIn.title')} lead={t('signIn.lead')}>
      <form onSubmit={withFormValues((read) => attempt.mutate({ email: read('email'), password: read('password') }))}>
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
      <Button component={Link} to="/sso" state={state} variant="default" size="md">
        {t('signIn.withOrganisation')}
      </Button>
      <Anchor component={Link} to="/forgot-password" size="sm" me="auto">
        {t('signIn.forgot')}
      </Anchor>
      <Text size="sm" c="dimmed">
        {t('signIn.noAccount')}
      </Text>
    </Doorway>
  );
}

import { Button, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { publicApi } from '@/api/client';
import { hasCode } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { fieldErrors } from '@/i18n/errors';
import { resumeSession } from '@/session/actions';
import { Doorway } from '@/session/Doorway';
import { updateSession } from '@/session/store';
import { NewPasswordField } from './NewPasswordField';
import { Outcome } from './Outcome';
import { useLinkToken } from './queries';

export default function ResetPasswordPage() {
  const token = useLinkToken();
  // A newer link may be opened in the same tab, which changes only the fragment.
  return <ResetForm key={token} token={token} />;
}

function ResetForm({ token }: { token: string }) {
  const { t } = useTranslation('security');
  const reset = useMutation({
    mutationFn: (password: string) => publicApi.POST('/api/v1/auth/password/reset', { body: { token, password } }),
    onSuccess: async () => {
      // If this browser was signed in to the account, it no longer is.
      await resumeSession();
      updateSession({ landing: '/sign-in' });
      notifySuccess(t('reset.done'));
    },
    gcTime: 0,
  });
  if (!token || hasCode(reset.error, 'LINK_INVALID')) {
    return (
      <Outcome title={t('link.invalid')} lead={t('link.invalidLead')} to="/forgot-password" action={t('link.again')} />
    );
  }
  return (
    <Doorway title={t('reset.title')} lead={t('reset.lead')}>
      <form onSubmit={withFormValues((read) => reset.mutate(read('password')))}>
        <Stack>
          <Text size="sm" c="dimmed">
            {t('reset.factor')}
          </Text>
          <ErrorAlert error={reset.error} fields={['password']} />
          <NewPasswordField error={fieldErrors(reset.error).password} autoFocus />
          <Button type="submit" size="md" mt="xs" loading={reset.isPending}>
            {t('reset.save')}
          </Button>
        </Stack>
      </form>
    </Doorway>
  );
}

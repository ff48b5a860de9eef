import { Alert, Anchor } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { hasCode, statusOf } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';

export function SignInError({ error, fields }: { error: unknown; fields?: string[] }) {
  const { t } = useTranslation('account');
  const { pathname, search, hash } = useLocation();
  if (statusOf(error) !== 401) return <ErrorAlert error={error} fields={fields} />;
  // Only the sign-in page asks for a code.
  if (hasCode(error, 'MFA_CODE_REQUIRED')) {
    return (
      <Alert color="blue">
        {t('code.elsewhere')}{' '}
        <Anchor component={Link} to="/sign-in" state={{ from: pathname + search + hash }} inherit underline="always">
          {t('signIn.title')}
        </Anchor>
      </Alert>
    );
  }
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {t(hasCode(error, 'MFA_CODE_INVALID') ? 'code.wrong' : 'signIn.wrong')}
    </Alert>
  );
}

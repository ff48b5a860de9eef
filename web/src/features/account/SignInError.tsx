import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';

export function SignInError({ error, fields }: { error: unknown; fields?: string[] }) {
  const { t } = useTranslation('account');
  if (statusOf(error) !== 401) return <ErrorAlert error={error} fields={fields} />;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {t('signIn.wrong')}
    </Alert>
  );
}

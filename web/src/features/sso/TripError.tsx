import { Alert, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';
import { isKeyOf } from '@/i18n/text';
import en from './locales/en';

/** Why the way to the provider, or back from it, has failed. */
export function TripError({ error }: { error: unknown }) {
  const { t } = useTranslation(['sso', 'common']);
  if (!(error instanceof ApiError)) return <ErrorAlert error={error} />;
  const { code, body } = error;
  if (!isKeyOf(en.errors, code)) return <ErrorAlert error={error} />;
  // For these the server's log has the cause.
  const id = (error.status >= 500 || code === 'SSO_REFUSED') && body.requestId;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {t(`errors.${code}`)}
      {id && <Text size="xs">{t('common:requestId', { id })}</Text>}
    </Alert>
  );
}

import { Alert } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { isAlreadySaved } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';

export function BookingError({ error, fields }: { error: unknown; fields: string[] }) {
  const { t } = useTranslation('fees');
  if (isAlreadySaved(error)) {
    return <Alert color="yellow">{t('alreadyBooked')}</Alert>;
  }
  return <ErrorAlert error={error} fields={fields} />;
}

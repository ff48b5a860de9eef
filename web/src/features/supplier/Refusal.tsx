import { Alert } from '@mantine/core';
import { IconHourglass } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';

/** Why a write failed. The limit on writes lasts longer than the one on reads, and says so. */
export function Refusal({ error, fields }: { error: unknown; fields?: string[] }) {
  const { t } = useTranslation('supplier');
  if (statusOf(error) !== 429) return <ErrorAlert error={error} fields={fields} />;
  return (
    <Alert color="yellow" icon={<IconHourglass aria-hidden />} title={t('busy')}>
      {t('busyWriting')}
    </Alert>
  );
}

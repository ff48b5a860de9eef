import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { hasCode } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';
import { refusalIn } from '../model/serverRefusal';
import { useWords } from './useWords';

/** With these the server names an id or a key, which would mean nothing to the reader. */
const staleChoice = /^(add\.|remove\.)?(assignments|records|roles|memberIds|key)$/;

/** The server's refusal of a change, with any permissions in it put into words. */
export function ChangeError({ error, fields }: { error: unknown; fields?: string[] }) {
  const { t } = useTranslation('access');
  const words = useWords();
  const isStale = hasCode(error, 'VALIDATION_FAILED') && error.fields.some(({ field }) => staleChoice.test(field));
  const refusal = hasCode(error, 'DELEGATION_EXCEEDED') ? refusalIn(error) : undefined;
  const text = isStale ? t('refusals.staleChoice') : words.reason(refusal);
  if (!text) return <ErrorAlert error={error} fields={fields} />;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {text}
    </Alert>
  );
}

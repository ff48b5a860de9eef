import { Alert } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { errorText, fieldErrors } from '@/i18n/errors';
import { ChangedMeanwhile } from './useEdit';

interface Props {
  error: unknown;
  /** The fields whose errors the form shows in place. Any other is listed here. */
  fields?: string[];
}

function TheirChanges({ changes }: Pick<ChangedMeanwhile, 'changes'>) {
  const { t } = useTranslation();
  return (
    <Alert color="yellow" title={t('stale.title')} icon={<IconAlertTriangle aria-hidden />}>
      {t('stale.hint')}
      {changes.map(({ label, value }) => (
        <div key={label}>
          <b>{label}:</b> <bdi>{value}</bdi>
        </div>
      ))}
    </Alert>
  );
}

/** Why a change was refused. Draws nothing without an error. */
export function ErrorAlert({ error, fields = [] }: Props) {
  if (!error) return null;
  if (error instanceof ChangedMeanwhile) return <TheirChanges changes={error.changes} />;
  const problems = Object.entries(fieldErrors(error));
  const unplaced = problems.filter(([field]) => !fields.includes(field));
  if (problems.length > 0 && unplaced.length === 0) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {errorText(error)}
      {unplaced.map(([field, text]) => (
        <div key={field}>
          <bdi>{field}</bdi>: {text}
        </div>
      ))}
    </Alert>
  );
}

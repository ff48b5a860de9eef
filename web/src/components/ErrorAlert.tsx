import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { errorText, fieldErrors } from '@/i18n/errors';

interface Props {
  error: unknown;
  /** The fields whose errors the form shows in place. Any other is listed here. */
  fields?: string[];
}

/** Why a change was refused. Draws nothing without an error. */
export function ErrorAlert({ error, fields = [] }: Props) {
  if (!error) return null;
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

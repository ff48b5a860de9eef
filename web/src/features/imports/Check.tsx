import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '@/api/errors';
import { Refusal } from './Refusal';
import type { Answers } from './types';
import type { Import } from './useImport';
import { Working } from './Working';

interface Props<Result> {
  job: Import<Result>;
  onAnswer: (answers: Answers) => void;
  onMatchAgain?: () => void;
  children: (preview: Result) => ReactNode;
}

/** Draws a dry run, or why there is none, or the import under way. */
export function Check<Result>({ job, children, ...handlers }: Props<Result>) {
  const { t } = useTranslation('imports');
  if (job.isImporting) return <Working title={t('importing')} progressKey={job.progressKey} />;
  if (job.error) {
    const status = statusOf(job.error) ?? 0;
    return (
      <>
        {job.hasFailed && (status === 0 || status >= 500) && (
          <Alert color="orange" icon={<IconAlertCircle aria-hidden />}>
            {t('noAnswer')}
          </Alert>
        )}
        <Refusal error={job.error} onRetry={job.checkAgain} {...handlers} />
      </>
    );
  }
  return job.preview ? children(job.preview) : <Working title={t('checking')} progressKey={job.progressKey} />;
}

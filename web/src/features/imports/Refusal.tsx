import { Alert, Button, Card } from '@mantine/core';
import { IconAlertCircle, IconHelpCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { ApiError, hasCode } from '@/api/errors';
import { SectionCard } from '@/components/SectionCard';
import { ErrorState } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { Notes, Warnings } from './Notes';
import { noteText } from './noteText';
import { QuestionCard } from './QuestionCard';
import { isOnlyAQuestion, questionsIn } from './questions';
import type { Answers, Note } from './types';

interface Props {
  error: unknown;
  onAnswer: (answers: Answers) => void;
  onRetry: () => unknown;
  onMatchAgain?: () => void;
}

/** Why a file cannot be imported as it is: the questions that it leaves open, and what must be corrected. */
export function Refusal({ error, onAnswer, onRetry, onMatchAgain }: Props) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  if (error instanceof ApiError && error.status === 413) {
    const isAboutContent = error.key?.startsWith('tabular.');
    return (
      <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
        <bdi>{isAboutContent ? noteText(error) : t('file.tooLarge')}</bdi>
      </Alert>
    );
  }
  if (!hasCode(error, 'IMPORT_FAILED')) {
    return (
      <Card>
        <ErrorState error={error} onRetry={onRetry} />
      </Card>
    );
  }
  const errors: Note[] = error.fields;
  const { errorCount = errors.length, warnings = [] } = error.body as { errorCount?: number; warnings?: Note[] };
  const faults = errors.filter((note) => !isOnlyAQuestion(note));
  const count = errorCount - (errors.length - faults.length);
  return (
    <>
      {count > 0 ? (
        <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
          {t('fix.lead', { count, number: number(count) })}
        </Alert>
      ) : (
        <Alert color="blue" icon={<IconHelpCircle aria-hidden />}>
          {t('ask.lead')}
        </Alert>
      )}
      {questionsIn(errors).map((question) => (
        <QuestionCard key={question.option} question={question} onAnswer={onAnswer} />
      ))}
      {count > 0 && (
        <SectionCard
          title={t('fix.title')}
          description={count > faults.length && t('fix.firstOnly', { number: number(faults.length) })}
        >
          <Notes notes={faults} />
          {onMatchAgain && faults.some(({ option }) => option === 'mapping') && (
            <Button mt="md" me="auto" onClick={onMatchAgain}>
              {t('columns.change')}
            </Button>
          )}
        </SectionCard>
      )}
      <Warnings warnings={warnings} />
    </>
  );
}

import { Button, Group, NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import type { Question } from './questions';
import type { Answers } from './types';

/** No answer is chosen or stands out, since a wrong one would misread the file without a sign. */
export function QuestionCard({ question, onAnswer }: { question: Question; onAnswer: (answers: Answers) => void }) {
  const { t } = useTranslation('imports');
  const { option, text, hint, choices, isLong } = question;
  const [chosen, setChosen] = useState('');
  return (
    <SectionCard title={text} description={hint && <bdi>{hint}</bdi>}>
      <Group gap="xs">
        {isLong ? (
          <>
            <NativeSelect
              aria-label={text}
              data={[{ value: '', label: t('ask.choose') }, ...choices]}
              value={chosen}
              onChange={(event) => setChosen(event.currentTarget.value)}
            />
            <Button disabled={!chosen} onClick={() => onAnswer({ [option]: chosen })}>
              {t('continue')}
            </Button>
          </>
        ) : (
          choices.map(({ value, label }) => (
            <Button key={value} variant="outline" onClick={() => onAnswer({ [option]: value })}>
              <bdi>{label}</bdi>
            </Button>
          ))
        )}
      </Group>
    </SectionCard>
  );
}

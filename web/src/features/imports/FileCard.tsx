import { Button, Card, Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { FilePicker } from './FilePicker';
import classes from './imports.module.css';
import { choicesOf } from './questions';
import type { Answers, Option } from './types';
import type { Upload } from './upload';

interface Props {
  upload: Upload;
  accept: string;
  /** Those that make sense for this file. Any other shows once it is answered. */
  options: Exclude<Option, 'sheet'>[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
  onPick: (upload: Upload) => void;
  onRestart: () => void;
  /** Further buttons. */
  children?: ReactNode;
}

/** The chosen file, what the user has said about it, and the way to its corrected version. */
export function FileCard({ upload, accept, options, answers, onAnswer, onPick, onRestart, children }: Props) {
  const { t } = useTranslation('imports');
  const answered = (Object.keys(answers) as Option[])
    .filter((option) => option !== 'sheet')
    .filter((option) => answers[option]);
  return (
    <Card component="section" aria-label={t('file.yours')}>
      <Stack gap="sm">
        <Group justify="space-between" gap="xs">
          <Group gap="xs" wrap="nowrap" miw={0}>
            <IconFileSpreadsheet size={20} stroke={1.7} style={{ flex: 'none' }} aria-hidden />
            <Text fw={600} style={{ overflowWrap: 'anywhere' }}>
              <bdi>{upload.file.name}</bdi>
            </Text>
          </Group>
          <Group gap={4}>
            {children}
            <Button variant="subtle" size="compact-sm" onClick={onRestart}>
              {t('file.restart')}
            </Button>
          </Group>
        </Group>
        <details open={answered.length > 0}>
          <summary className={classes.summary}>{t('reading.title')}</summary>
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }} mt="sm">
            {[...new Set([...options, ...answered])].map((option) => (
              <NativeSelect
                key={option}
                label={t(`reading.${option}`)}
                data={[
                  { value: '', label: t(option === 'createMissing' ? 'reading.ask' : 'reading.unsaid') },
                  ...choicesOf(option),
                ]}
                value={answers[option] ?? ''}
                onChange={(event) => onAnswer({ [option]: event.currentTarget.value })}
              />
            ))}
          </SimpleGrid>
        </details>
        <FilePicker isCompact label={t('file.again')} hint={t('file.againHint')} accept={accept} onPick={onPick} />
      </Stack>
    </Card>
  );
}

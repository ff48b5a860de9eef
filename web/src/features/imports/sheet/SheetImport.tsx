import { Alert, Button, Stack } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import type { Entity } from '@/session/access';
import { Check } from '../Check';
import { Done } from '../Done';
import { FileCard } from '../FileCard';
import { Warnings } from '../Notes';
import { Refusal } from '../Refusal';
import { type Step, Steps } from '../Steps';
import type { Answers, FileColumns, SheetResult } from '../types';
import { send, sentOnce, type Upload } from '../upload';
import { useImport } from '../useImport';
import { Working } from '../Working';
import { ColumnsCard } from './ColumnsCard';
import { layoutOf, type Matches, mappingOf, matched } from './matching';
import { NamesakeAnswers, NamesakeQuestions } from './Namesakes';
import { Outcomes } from './Outcomes';
import { Preview } from './Preview';
import { titlesFor } from './titles';
import { namesakesIn, useVerdicts } from './useVerdicts';
import { queryOf } from './verdicts';

export const steps: Step[] = ['file', 'columns', 'check', 'done'];
export const spreadsheets = '.xlsx,.csv,.tsv,.txt';

const providers: Record<string, string> = { paypal: 'PayPal', stripe: 'Stripe' };

interface Props {
  entity: Entity;
  upload: Upload;
  onPick: (upload: Upload) => void;
  onRestart: () => void;
}

/** From a chosen file to its result. The user's answers and matches outlast the file, for its corrected version. */
export function SheetImport({ entity, upload, onPick, onRestart }: Props) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  const [answers, setAnswers] = useState<Answers>({});
  const [matches, setMatches] = useState<Matches>(new Map());
  const [approvedLayout, setApprovedLayout] = useState<string>();
  const answer = (more: Answers) => setAnswers({ ...answers, ...more });

  const path = [entity.key, 'import'];
  const reading = { encoding: answers.encoding, sheet: answers.sheet };
  const opening = useQuery({
    ...sentOnce,
    queryKey: ['imports', 'columns', upload.key, reading],
    queryFn: ({ signal }) => send<FileColumns>([...path, 'columns'], upload, reading, signal),
  });
  const table = opening.data;
  const provider = table && table.format !== 'table' ? (providers[table.format] ?? table.format) : undefined;
  const columns = table && !provider ? matched(table, matches) : [];
  const isMatched = table !== undefined && (provider !== undefined || approvedLayout === layoutOf(columns));
  const people = useVerdicts(`${upload.key} ${answers.sheet}`);
  const job = useImport<SheetResult>(path, isMatched ? upload : undefined, {
    ...answers,
    ...queryOf(people.verdicts),
    mapping: provider ? undefined : mappingOf(columns),
  });
  const namesakes = job.isImporting ? [] : namesakesIn(job);
  const isAsking = namesakes.some(({ answer }) => !answer || people.isChanging);
  const titleOf = titlesFor(entity, table?.fields ?? []);
  const isGifts = entity.key === 'donations';
  const matchAgain = provider ? undefined : () => setApprovedLayout(undefined);

  if (job.result) {
    const counts = t('done.counts', { created: number(job.result.created), updated: number(job.result.updated) });
    return (
      <Stack>
        <Steps steps={steps} current="done" />
        <Done
          entity={entity.key}
          title={t('done.title')}
          description={isGifts ? `${counts} ${t('drafts')}` : counts}
          onRestart={onRestart}
        />
        <Warnings warnings={job.result.warnings} />
        <Outcomes result={job.result} titleOf={titleOf} linkTo={entity.key} />
      </Stack>
    );
  }
  return (
    <Stack>
      <Steps steps={steps} current={job.isImporting ? 'done' : isMatched ? 'check' : table ? 'columns' : 'file'} />
      {!job.isImporting && (
        <FileCard
          upload={upload}
          accept={spreadsheets}
          options={['dateOrder', 'decimal', 'encoding', ...(isGifts ? (['currency'] as const) : [])]}
          answers={answers}
          onAnswer={answer}
          onPick={onPick}
          onRestart={onRestart}
        >
          {isMatched && matchAgain && (
            <Button variant="subtle" size="compact-sm" onClick={matchAgain}>
              {t('columns.back')}
            </Button>
          )}
        </FileCard>
      )}
      {provider && (
        <Alert role="note" color="blue" icon={<IconInfoCircle aria-hidden />}>
          {t('provider', { provider })} {t('drafts')}
        </Alert>
      )}
      {opening.isFetching && <Working title={t('opening')} />}
      {opening.error && !opening.isFetching && (
        <Refusal error={opening.error} onAnswer={answer} onRetry={opening.refetch} />
      )}
      {table && !isMatched && (
        <ColumnsCard
          table={table}
          columns={columns}
          titleOf={titleOf}
          onMatch={(place, field) => {
            setApprovedLayout(undefined);
            setMatches(new Map(matches).set(place, field));
          }}
          onSheet={(sheet) => answer({ sheet })}
          onContinue={() => setApprovedLayout(layoutOf(columns))}
        />
      )}
      {isAsking && (
        <NamesakeQuestions
          entity={entity.key}
          namesakes={namesakes}
          verdicts={people.verdicts}
          onAnswer={people.send}
        />
      )}
      {!isAsking && namesakes.length > 0 && <NamesakeAnswers namesakes={namesakes} onChange={people.change} />}
      {isMatched && !isAsking && (
        <Check job={job} onAnswer={answer} onMatchAgain={matchAgain}>
          {(result) => (
            <Preview entity={entity} result={result} columns={columns} titleOf={titleOf} onImport={job.start} />
          )}
        </Check>
      )}
    </Stack>
  );
}

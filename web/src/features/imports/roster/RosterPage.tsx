import { Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PageHeader } from '@/components/PageHeader';
import { SectionCard } from '@/components/SectionCard';
import { useAccess } from '@/session/access';
import { Check } from '../Check';
import { Done } from '../Done';
import { DownloadButton } from '../DownloadButton';
import { FileCard } from '../FileCard';
import { FilePicker } from '../FilePicker';
import { Steps } from '../Steps';
import type { Answers, RosterResult } from '../types';
import type { Upload } from '../upload';
import { useImport } from '../useImport';
import { RosterOutcome } from './RosterOutcome';

export default function RosterPage() {
  const { t } = useTranslation('imports');
  const access = useAccess();
  const [upload, setUpload] = useState<Upload>();
  const [answers, setAnswers] = useState<Answers>({});
  const job = useImport<RosterResult>(['students', 'import', 'roster'], upload, answers);
  const answer = (more: Answers) => setAnswers({ ...answers, ...more });
  function restart() {
    setUpload(undefined);
    setAnswers({});
  }
  return (
    <>
      <PageHeader
        title={t('roster.title')}
        description={t('roster.about')}
        back={{ to: '/imports', label: t('title') }}
        actions={
          access.can('students', 'export') && (
            <DownloadButton path={['students', 'export', 'roster']}>{t('roster.download')}</DownloadButton>
          )
        }
      />
      <Stack>
        <Steps
          steps={['file', 'check', 'done']}
          current={job.result || job.isImporting ? 'done' : upload ? 'check' : 'file'}
        />
        {!upload && (
          <SectionCard title={t('file.title')} description={t('roster.fileLead')}>
            <FilePicker label={t('file.choose')} hint={t('roster.fileHint')} accept=".zip" onPick={setUpload} />
          </SectionCard>
        )}
        {upload && !job.result && (
          <>
            {!job.isImporting && (
              <FileCard
                upload={upload}
                accept=".zip"
                options={['mode', 'dateOrder', 'encoding']}
                answers={answers}
                onAnswer={answer}
                onPick={setUpload}
                onRestart={restart}
              />
            )}
            <Check job={job} onAnswer={answer}>
              {(result) => <RosterOutcome key={job.progressKey} result={result} onImport={job.start} />}
            </Check>
          </>
        )}
        {job.result && (
          <>
            <Done entity="students" title={t('done.title')} onRestart={restart} />
            <RosterOutcome result={job.result} />
          </>
        )}
      </Stack>
    </>
  );
}

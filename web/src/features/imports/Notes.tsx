import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { LongTable } from './LongTable';
import { noteText } from './noteText';
import type { Note } from './types';

/** Errors or warnings, each with its place. */
export function Notes({ notes }: { notes: Note[] }) {
  const { t } = useTranslation('imports');
  return (
    <LongTable
      rows={notes}
      columns={[
        {
          title: t('notes.place'),
          cell: ({ file, row }) => (
            <>
              {file && <bdi>{file}</bdi>}{' '}
              <span style={{ whiteSpace: 'nowrap' }}>
                {row ? t('rowNumber', { row }) : !file && t('notes.wholeFile')}
              </span>
            </>
          ),
        },
        notes.some(({ column }) => column) && {
          title: t('notes.column'),
          isLong: true,
          cell: ({ column }) => (column ? <bdi>{column}</bdi> : null),
        },
        { title: t('notes.message'), isLong: true, cell: (note) => <bdi>{noteText(note)}</bdi> },
      ]}
    />
  );
}

export function Warnings({ warnings }: { warnings: Note[] }) {
  const { t } = useTranslation('imports');
  if (warnings.length === 0) return null;
  return (
    <SectionCard title={t('notes.warnings')} description={t('notes.warningsHint')}>
      <Notes notes={warnings} />
    </SectionCard>
  );
}

import { Button, Checkbox, Group } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { RowTable } from '@/components/PagedTable';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { LongTable } from '../LongTable';
import { Warnings } from '../Notes';
import type { RosterResult } from '../types';

const kinds = ['students', 'teachers', 'referents', 'classes', 'enrollments', 'guardianLinks'] as const;

/** What a roster did, or with `onImport` what it would do. */
export function RosterOutcome({ result, onImport }: { result: RosterResult; onImport?: () => void }) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  const [isAgreed, setAgreed] = useState(false);
  const ends = result.ended.length > 0;
  return (
    <>
      <SectionCard title={t(onImport ? 'preview.title' : 'roster.result')} description={onImport && t('preview.lead')}>
        <RowTable
          rows={[...kinds]}
          rowKey={(kind) => kind}
          columns={[
            { title: t('roster.kind'), cell: (kind) => t(`roster.kinds.${kind}`) },
            ...(['created', 'updated', 'unchanged'] as const).map((outcome) => ({
              title: t(`outcomes.${outcome}`),
              kind: 'number' as const,
              cell: (kind: (typeof kinds)[number]) => number(result[kind][outcome]),
            })),
          ]}
        />
      </SectionCard>
      {ends && (
        <SectionCard
          title={t(onImport ? 'roster.willEnd' : 'roster.hasEnded', { number: number(result.ended.length) })}
          description={t('roster.endedHint')}
        >
          <LongTable
            rows={result.ended}
            columns={[
              { title: t('rows.name'), cell: ({ name }) => <bdi>{name}</bdi> },
              { title: t('roster.effect'), isLong: true, cell: ({ kind }) => t(`roster.endings.${kind}`) },
            ]}
          />
        </SectionCard>
      )}
      <Warnings warnings={result.warnings} />
      {onImport && (
        <Group>
          {ends && (
            <Checkbox
              label={t('roster.agree')}
              checked={isAgreed}
              onChange={(event) => setAgreed(event.currentTarget.checked)}
            />
          )}
          <Button disabled={ends && !isAgreed} onClick={onImport}>
            {t('roster.import')}
          </Button>
        </Group>
      )}
    </>
  );
}

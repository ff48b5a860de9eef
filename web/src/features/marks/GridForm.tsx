import { Alert, Button, Group, NativeSelect, Switch, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { statusOf } from '@/api/errors';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { entryProblems } from '@/components/entryProblems';
import { SaveBar } from '@/components/SaveBar';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { problemText } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { ReadBy } from '@/records/readers/ReadBy';
import { useAccess } from '@/session/access';
import { GridTable } from './GridTable';
import { cellKey, type Edits, editedCells, type Grid, rebased } from './gridDraft';
import { gridQuery } from './queries';

export function GridForm({ grid }: { grid: Grid }) {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const [edits, setEdits] = useState<Edits>({});
  const [chosenTerm, setTerm] = useState('');
  const [showsComments, setShowsComments] = useState(false);
  const [wasStopped, setStopped] = useState(false);
  const query = gridQuery(grid.classId);

  const save = useMutation({
    mutationFn: (entries: Schemas['CellChangeInput'][]) =>
      unwrap(api.PUT('/api/v1/classes/{id}/marks', { params: { path: { id: grid.classId } }, body: { entries } })),
    onSuccess: (saved) => {
      queryClient.setQueryData(query.queryKey, saved);
      setEdits({});
    },
    onError: async (error) => {
      // A maximum may have changed too, which the fresh grid shows in place.
      const fresh = statusOf(error) && (await queryClient.fetchQuery(query).catch(() => null));
      if (fresh && statusOf(error) === 409) setEdits((typed) => rebased(typed, fresh));
    },
  });

  const cells = editedCells(edits, grid);
  const refusals = entryProblems(save.error, save.variables).filter(({ field }) => field !== 'version');
  const problems: Record<string, string> = {};
  for (const { key, isBad, assessment, entry } of cells) {
    const refusal = refusals.find(
      ({ entry: sent }) => cellKey(sent.studentId, sent.assessmentId) === key && sent.score === entry.score,
    );
    if (isBad) problems[key] = t('grid.range', { maximum: format.number(assessment.maxScore ?? 0) });
    else if (refusal) problems[key] = refusal.field === 'studentId' ? t('grid.notYours') : problemText(refusal);
  }
  const namesOf = (some: typeof cells) =>
    format.list(
      some
        .slice(0, 4)
        .map(({ row, assessment }) => isolated(`${row.studentName ?? t('common:hiddenName')} (${assessment.title})`)),
    );
  const [bad, contested] = [cells.filter(({ key }) => problems[key]), cells.filter(({ edit }) => edit.isContested)];

  function submit() {
    if (cells.length === 0 || save.isPending) return;
    const isStopped = cells.some(({ isBad }) => isBad);
    setStopped(isStopped);
    if (isStopped) document.querySelector<HTMLElement>('td input[aria-invalid="true"]')?.focus();
    else save.mutate(cells.map(({ entry }) => entry));
  }
  useHotkeys([['mod+S', submit, { preventDefault: true, usePhysicalKeys: true }]], []);

  const terms = [...new Set(grid.assessments.flatMap(({ term }) => term ?? []))];
  const term = terms.includes(chosenTerm) ? chosenTerm : '';
  // What is unsaved stays in sight, whatever the term.
  const shown = grid.assessments.filter(
    (one) => !term || one.term === term || cells.some(({ assessment }) => assessment === one),
  );
  return (
    <>
      <UnsavedGuard isDirty={cells.length > 0} />
      <Group mb="sm" justify="space-between">
        <Group>
          {terms.length > 1 && (
            <NativeSelect
              aria-label={t('term')}
              value={term}
              data={[{ value: '', label: t('allTerms') }, ...terms]}
              onChange={({ currentTarget }) => setTerm(currentTarget.value)}
            />
          )}
          <Switch
            label={t('grid.showComments')}
            checked={showsComments}
            onChange={() => setShowsComments(!showsComments)}
          />
        </Group>
        {grid.rows.some((row) => row.canWrite) && (
          <Text size="xs" c="dimmed" visibleFrom="sm">
            {t('grid.keys')}
          </Text>
        )}
      </Group>
      <ReadBy entity="students" scope="scoring" family="published" mt={0} mb="xs" />
      <GridTable
        grid={grid}
        assessments={shown}
        terms={term ? [term] : terms}
        showsComments={showsComments}
        edits={edits}
        problems={problems}
        isLocked={isReadOnly || save.isPending}
        onEdit={setEdits}
      />
      {grid.rows.some((row) => row.canWrite) && (
        <SaveBar
          summary={cells.length > 0 ? t('grid.unsaved', { total: format.number(cells.length) }) : t('grid.saved')}
          alert={
            bad.length > 0 && (wasStopped || save.isError) ? (
              <Alert color="red">{t('grid.refused', { names: namesOf(bad) })}</Alert>
            ) : contested.length > 0 && statusOf(save.error) === 409 ? (
              <Alert color="yellow">{t('grid.contested', { names: namesOf(contested) })}</Alert>
            ) : (
              refusals.length === 0 && cells.length > 0 && <ErrorAlert error={save.error} />
            )
          }
        >
          <Button loading={save.isPending} disabled={isReadOnly || cells.length === 0} onClick={submit}>
            {t('common:actions.save')}
          </Button>
        </SaveBar>
      )}
    </>
  );
}

import { Alert, Button, Card, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { statusOf } from '@/api/errors';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { ErrorAlert } from '@/components/ErrorAlert';
import { entryProblems } from '@/components/entryProblems';
import { Rows } from '@/components/Rows';
import { SaveBar } from '@/components/SaveBar';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { toldApart } from '@/features/students/toldApart';
import { problemText } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { ReadBy } from '@/records/readers/ReadBy';
import { useAccess } from '@/session/access';
import { RegisterLine } from './RegisterLine';
import { type Edits, entriesOf, type Line, rebased, withEdit } from './registerDraft';
import { statuses } from './status';

type Register = Schemas['Register'];

export function RegisterForm({ register, queryKey }: { register: Register; queryKey: unknown[] }) {
  const { t } = useTranslation(['attendance', 'common']);
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const [edits, setEdits] = useState<Edits>({});
  const lines = toldApart(register.entries);
  const isAhead = register.date > format.today();
  const path = { id: register.classId, date: register.date };

  const save = useMutation({
    mutationFn: (entries: Schemas['StatusChangeInput'][]) =>
      unwrap(
        api.PUT('/api/v1/classes/{id}/attendance/{date}', {
          params: { path },
          body: { entries, othersPresent: !isAhead },
        }),
      ),
    onSuccess: (saved) => {
      queryClient.setQueryData(queryKey, saved);
      setEdits({});
    },
    onError: async (error) => {
      if (statusOf(error) !== 409) return;
      const fresh = await unwrap(api.GET('/api/v1/classes/{id}/attendance/{date}', { params: { path } })).catch(
        () => null,
      );
      if (!fresh) return;
      queryClient.setQueryData(queryKey, fresh);
      setEdits((typed) => rebased(typed, fresh.entries));
    },
  });

  if (lines.length === 0) {
    const isInYear = register.firstDay <= register.date && register.date <= register.lastDay;
    const year = { first: format.date(register.firstDay), last: format.date(register.lastDay) };
    return (
      <Card>
        <EmptyState
          title={t(isInYear ? 'register.empty' : 'register.outsideYear')}
          description={isInYear ? t('register.emptyHint') : t('register.outsideYearHint', year)}
        />
      </Card>
    );
  }

  const entries = entriesOf(edits, lines);
  const isWritable = lines.some((line) => line.canWrite);
  const isUntaken = !isAhead && lines.some((line) => line.canWrite && !line.status);
  const problems = entryProblems(save.error, save.variables).filter(({ field }) => field !== 'version');
  const problemOf = (line: Line) => {
    const found = problems.find(({ entry }) => entry.studentId === line.studentId);
    if (!found || !edits[line.studentId]) return undefined;
    if (found.field === 'studentId') return t('register.notYours');
    return found.field === 'status' && isAhead ? t('register.onlyExcused') : problemText(found);
  };
  const namesOf = (some: Line[]) =>
    format.list(some.map((line) => isolated(line.studentName ?? t('common:hiddenName'))));
  const [contested, refused] = [lines.filter((line) => edits[line.studentId]?.isContested), lines.filter(problemOf)];
  const shownStatus = (line: Line) =>
    edits[line.studentId]?.status ?? line.status ?? (line.canWrite && !isAhead ? 'present' : null);
  const tally = statuses
    .map((status) => ({ status, count: lines.filter((line) => shownStatus(line) === status).length }))
    .filter(({ count }) => count > 0)
    .map(({ status, count }) => `${t(`status.${status}`)}\u00a0${format.number(count)}`);
  const isSaved = !isUntaken && entries.length === 0;

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending) save.mutate(entries);
      }}
    >
      <UnsavedGuard isDirty={entries.length > 0} />
      <Text size="sm" c="dimmed" mb="sm">
        {t(!isWritable ? 'register.readOnly' : isAhead ? 'register.aheadHint' : 'register.hint')}
        <ReadBy entity="students" scope="attendance" />
      </Text>
      <Card px="sm" py={0}>
        <Rows>
          {lines.map((line) => (
            <RegisterLine
              key={line.studentId}
              line={line}
              edit={edits[line.studentId]}
              problem={problemOf(line)}
              isAhead={isAhead}
              isDisabled={isReadOnly || save.isPending}
              onChange={(change) => setEdits((typed) => withEdit(typed, line, change))}
            />
          ))}
        </Rows>
      </Card>
      <SaveBar
        summary={
          <>
            {isWritable && !(isAhead && tally.length === 0) && (
              <Text inherit fw={600}>
                {t(isSaved ? 'register.saved' : 'register.unsaved')}
              </Text>
            )}
            {tally.join(' · ')}
          </>
        }
        alert={
          refused.length > 0 ? (
            <Alert color="red">{t('register.refused', { names: namesOf(refused) })}</Alert>
          ) : contested.length > 0 && statusOf(save.error) === 409 ? (
            <Alert color="yellow">{t('register.contested', { names: namesOf(contested) })}</Alert>
          ) : (
            problems.length === 0 && entries.length + Number(isUntaken) > 0 && <ErrorAlert error={save.error} />
          )
        }
      >
        {isWritable && (
          <Button type="submit" size="md" loading={save.isPending} disabled={isReadOnly || isSaved}>
            {t('common:actions.save')}
          </Button>
        )}
      </SaveBar>
    </form>
  );
}

import { Group, Radio, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, callPath, unwrap } from '@/api/client';
import type { Values } from '@/api/records';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label, option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { refreshRecords } from '@/records/queries';
import { RecordForm } from '@/records/RecordForm';
import { RecordPicker } from '@/records/RecordPicker';
import { ReadBy } from '@/records/readers/ReadBy';
import { useAccess } from '@/session/access';
import { ClassMismatch } from './ClassMismatch';
import { ClassesKept, ClassToLeave } from './ClassToLeave';
import { placementQuery, useHeldClasses } from './classes';

export type Step = 'enroll' | 'move' | 'withdraw';

interface Props {
  step: Step;
  id: string;
  name: string;
  /** The student's enrolment scope. */
  standing: Values;
  onClose: () => void;
}

type Draft = Record<string, string | null | undefined>;

export function StepDialog({ step, id, name, standing, onClose }: Props) {
  const { t } = useTranslation('enrolment');
  const { today, date: dateText } = useFormat();
  const { gradeId } = standing as Draft;
  const years = useQuery({
    queryKey: ['records', 'academic_years', 'flat'],
    queryFn: () => unwrap(api.GET('/api/v1/academic-years')),
    enabled: useAccess().canRead('academic_years') && step === 'enroll',
  });
  const ownYear = (standing as Draft).academicYearId;
  const currentYear = step === 'enroll' ? years.data?.data.find((year) => year.isCurrent)?.id : undefined;
  // An applicant may be waiting for a later year. The year of someone who left is over.
  const academicYearId = standing.status === 'applicant' ? (ownYear ?? currentYear) : (currentYear ?? ownYear);
  const [changes, setChanges] = useState<Draft>({});
  const day = changes.date || today();
  const { held, likelyId, isLoading } = useHeldClasses(id, day, step === 'move');
  const placement = useQuery({ ...placementQuery(changes.classId ?? ''), enabled: !!changes.classId }).data;
  const draft: Draft = {
    date: today(),
    ...(step === 'withdraw' ? { status: 'withdrawn' } : { academicYearId, gradeId, fromClassId: likelyId }),
    ...changes,
  };
  // What is empty is filled in from the class. What differs is only offered, by ClassMismatch.
  draft.academicYearId ??= placement?.academicYearId;
  if (!placement?.academicYearId || placement.academicYearId === draft.academicYearId) {
    draft.gradeId ??= placement?.gradeId;
  }
  // The class that is filled in is no reason by itself to take the student out of it.
  const hasChosen = Object.keys(changes).some((key) => key !== 'date' && key !== 'note');
  const save = useMutation({
    mutationFn: async () => {
      // Naming the same grade again would put the student back in that grade's department.
      const given = Object.entries(draft).filter(
        ([key, value]) =>
          value?.trim() && (step !== 'move' || value !== standing[key]) && (key !== 'fromClassId' || hasChosen),
      );
      const body = Object.fromEntries(given);
      await callPath('POST', ['students', id, step], { body, query: { scopes: 'enrollment' } });
      await refreshRecords();
    },
    onSuccess: () => {
      const done = step === 'withdraw' && day > today() ? 'withdraw.willLeave' : (`${step}.done` as const);
      notifySuccess(t(done, { name: isolated(name), date: dateText(day) }));
      onClose();
    },
  });
  const errors = fieldErrors(save.error);
  const set = (key: string, value: string | null) => setChanges((now) => ({ ...now, [key]: value }));
  const chosen = (key: string) => ({
    value: draft[key] ?? null,
    error: errors[key],
    onChange: (value: string | null) => set(key, value),
  });
  const typed = (key: string) => ({
    value: draft[key] ?? '',
    error: errors[key],
    onChange: (event: { currentTarget: { value: string } }) => set(key, event.currentTarget.value),
  });

  return (
    <OpenDialog size="lg" title={t(`${step}.title`, { name: isolated(name) })} onClose={onClose}>
      <RecordForm
        error={save.error}
        placed={['date', 'note', 'body', 'academicYearId', 'departmentId', 'gradeId', 'classId', 'fromClassId']}
        isSaving={save.isPending || isLoading}
        submitLabel={t(`${step}.action`)}
        onSubmit={save.mutate}
        onCancel={onClose}
      >
        <Text size="sm" c="dimmed">
          {t(`${step}.hint`)}
        </Text>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput type="date" max="9999-12-31" label={t(`${step}.date`)} {...typed('date')} />
          {step === 'withdraw' && standing.status === 'enrolled' && (
            <Radio.Group label={label('Status')} {...chosen('status')}>
              <Group h={36}>
                <Radio value="withdrawn" label={option('withdrawn')} />
                <Radio value="graduated" label={option('graduated')} />
              </Group>
            </Radio.Group>
          )}
          {step !== 'withdraw' && (
            <>
              <RecordPicker entity="academic_years" label={label('Academic year')} {...chosen('academicYearId')} />
              <RecordPicker entity="grades" label={label('Grade')} {...chosen('gradeId')} />
              <RecordPicker
                entity="departments"
                label={label('Department')}
                placeholder={t('gradesDepartment')}
                {...chosen('departmentId')}
              />
              {step === 'move' && <ClassToLeave held={held} {...chosen('fromClassId')} />}
              <RecordPicker entity="classes" label={t('toClass')} {...chosen('classId')} />
            </>
          )}
        </SimpleGrid>
        {step === 'move' && <ClassesKept held={held} leaves={draft.fromClassId} joins={!!draft.classId} />}
        {placement && (
          <ClassMismatch
            placement={placement}
            chosen={draft}
            onAccept={(values) => setChanges((now) => ({ ...now, ...values }))}
          />
        )}
        {step === 'enroll' && standing.status !== 'applicant' && standing.exitDate === day && (
          <Text size="sm" fw={600}>
            {t('enroll.undoes')}
          </Text>
        )}
        <Textarea
          label={label('Note')}
          description={<ReadBy entity="students" scope="enrollment" />}
          autosize
          minRows={2}
          maxRows={6}
          {...typed('note')}
        />
        {errors.body && (
          <Text size="sm" c="red" role="alert">
            {t('move.nothing')}
          </Text>
        )}
      </RecordForm>
    </OpenDialog>
  );
}

import { Autocomplete, Checkbox, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, callPath, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { DecimalInput } from '@/components/DecimalInput';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { readDecimal } from '@/components/decimal';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { changedIn, reloadFrom, useEdit } from '@/components/useEdit';
import { dayLimits } from '@/i18n/days';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import type { Assessment } from './gridDraft';

interface Props {
  classId: string;
  /** Missing for a new one. */
  assessment?: Assessment;
  onClose: () => void;
}

export function AssessmentDialog({ classId, assessment, onClose }: Props) {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const [isCommentOnly, setCommentOnly] = useState(assessment?.maxScore === null);
  const [numbers, setNumbers] = useState({
    maxScore: String(assessment?.maxScore ?? ''),
    weight: String(assessment?.weight ?? 1),
  });
  const [unread, setUnread] = useState<string[]>([]);
  const years = useQuery({
    queryKey: ['records', 'academic-years'],
    queryFn: () => unwrap(api.GET('/api/v1/academic-years')),
    enabled: useAccess().canRead('academic_years'),
  });
  const year = years.data?.data.find(({ id, isCurrent }) =>
    assessment?.academicYearId ? id === assessment.academicYearId : isCurrent,
  );
  const path = ['classes', classId, 'assessments'];
  const { opened, send } = useEdit(assessment, reloadFrom(path), [
    { label: t('assessment.title'), read: ({ title }) => title },
    { label: t('assessment.maximum'), read: ({ maxScore }) => maxScore },
    { label: t('weight'), read: ({ weight }) => weight },
    { label: t('date'), read: ({ heldOn }) => format.date(heldOn) },
    { label: t('term'), read: ({ term }) => term },
  ]);
  const save = useMutation({
    mutationFn: (body: Schemas['AssessmentInput']) =>
      opened
        ? send((etag) => callPath('PATCH', [...path, opened.id], { body: changedIn(body, opened), etag }))
        : callPath('POST', path, { body }),
    onSuccess: () => refreshRecords().then(onClose),
  });

  const submit = withFormValues((read) => {
    const bad = isCommentOnly
      ? []
      : (['maxScore', 'weight'] as const).filter((name) => readDecimal(numbers[name]) === null);
    setUnread(bad);
    if (bad.length > 0 || save.isPending) return;
    save.mutate({
      title: read('title'),
      heldOn: read('heldOn'),
      term: read('term') || null,
      ...(isCommentOnly ? { maxScore: null } : { maxScore: Number(numbers.maxScore), weight: Number(numbers.weight) }),
    });
  });

  const errors = fieldErrors(save.error);
  for (const name of unread) errors[name] = t('assessment.notNumber');
  return (
    <OpenDialog title={t(assessment ? 'assessment.edit' : 'assessment.add')} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <TextInput
            name="title"
            label={t('assessment.title')}
            required
            dir="auto"
            maxLength={200}
            defaultValue={assessment?.title}
            error={errors.title}
            data-autofocus
          />
          <Checkbox
            label={t('assessment.commentOnly')}
            checked={isCommentOnly}
            error={isCommentOnly && errors.maxScore}
            onChange={() => setCommentOnly(!isCommentOnly)}
          />
          <SimpleGrid cols={2}>
            {!isCommentOnly && (
              <>
                <DecimalInput
                  label={t('assessment.maximum')}
                  required
                  value={numbers.maxScore}
                  onChange={(maxScore) => setNumbers({ ...numbers, maxScore })}
                  error={errors.maxScore}
                />
                <DecimalInput
                  label={t('weight')}
                  description={t('assessment.weightHint')}
                  required
                  value={numbers.weight}
                  onChange={(weight) => setNumbers({ ...numbers, weight })}
                  error={errors.weight}
                />
              </>
            )}
            <TextInput
              name="heldOn"
              type="date"
              label={t('date')}
              required
              {...dayLimits}
              defaultValue={assessment?.heldOn ?? format.today()}
              error={errors.heldOn}
            />
            <Autocomplete
              name="term"
              label={t('term')}
              placeholder={assessment ? undefined : t('assessment.termByDate')}
              maxLength={200}
              data={[...new Set(year?.terms.map(({ name }) => name))]}
              defaultValue={assessment?.term ?? ''}
              error={errors.term}
            />
          </SimpleGrid>
          <ErrorAlert error={save.error} fields={['title', 'maxScore', 'weight', 'heldOn', 'term']} />
          <DialogButtons
            submitLabel={t(assessment ? 'common:actions.save' : 'assessment.addDraft')}
            isPending={save.isPending}
            onClose={onClose}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

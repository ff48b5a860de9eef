import { Alert, Button, Checkbox, Group, Radio, SimpleGrid, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { PageHeader } from '@/components/PageHeader';
import { SectionCard } from '@/components/SectionCard';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { useFormat } from '@/i18n/format';
import { RecordPicker } from '@/records/RecordPicker';
import { useAccess } from '@/session/access';
import { BatchPreview } from './BatchPreview';
import { ChargeFields } from './ChargeFields';
import { chargeFields, newCharge, readCharge } from './charge';
import { StudentChooser } from './StudentChooser';

export default function BatchPage() {
  const { t } = useTranslation('fees');
  const access = useAccess();
  const knowsGrades =
    access.canRead('students', 'enrollment') && (access.canRead('grades') || access.canReferTo('grades'));
  const [draft, setDraft] = useState(newCharge(access.profile.tenant.currency, useFormat().today()));
  const [by, setBy] = useState(knowsGrades ? 'grade' : 'list');
  const [gradeId, setGradeId] = useState<string | null>(null);
  const [yearId, setYearId] = useState<string | null>(null);
  const [studentIds, setStudentIds] = useState<string[]>([]);
  const [allowRepeats, setAllowRepeats] = useState(false);
  const [wasTried, setTried] = useState(false);
  const preview = useMutation({
    mutationFn: (body: Schemas['BatchOrderInput']) => unwrap(api.POST('/api/v1/fees/batches/preview', { body })),
  });
  const recipients =
    by === 'grade'
      ? gradeId && { gradeId, academicYearId: yearId ?? undefined }
      : studentIds.length > 0 && { studentIds };

  function submit(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    const { body, isReadable } = readCharge(draft);
    if (isReadable && recipients) preview.mutate({ ...body, ...recipients, allowRepeats });
  }

  return (
    <>
      <PageHeader title={t('batch.title')} description={t('batch.lead')} back={{ to: '/fees', label: t('title') }} />
      <UnsavedGuard isDirty={draft.description !== '' || studentIds.length > 0} />
      <form onSubmit={submit}>
        <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
          <SectionCard title={t('batch.who')}>
            <Stack>
              {knowsGrades ? (
                <Radio.Group value={by} onChange={setBy} aria-label={t('batch.who')}>
                  <Group>
                    <Radio value="grade" label={t('batch.byGrade')} />
                    <Radio value="list" label={t('batch.byList')} />
                  </Group>
                </Radio.Group>
              ) : (
                <Alert color="blue" role="note">
                  {t('batch.noGrades')}
                </Alert>
              )}
              {by === 'grade' ? (
                <>
                  <RecordPicker
                    entity="grades"
                    label={t('batch.grade')}
                    description={t('batch.gradeHint')}
                    value={gradeId}
                    onChange={setGradeId}
                  />
                  {(access.canRead('academic_years') || access.canReferTo('academic_years')) && (
                    <RecordPicker
                      entity="academic_years"
                      label={t('batch.year')}
                      description={t('batch.yearHint')}
                      value={yearId}
                      onChange={setYearId}
                    />
                  )}
                </>
              ) : (
                <StudentChooser chosen={studentIds} onChange={setStudentIds} />
              )}
            </Stack>
          </SectionCard>
          <SectionCard title={t('batch.what')}>
            <Stack>
              <ChargeFields draft={draft} wasTried={wasTried} error={preview.error} onChange={setDraft} />
              <Checkbox
                label={t('batch.repeats')}
                checked={allowRepeats}
                onChange={() => setAllowRepeats(!allowRepeats)}
              />
              {wasTried && !recipients && <Alert color="red">{t('batch.nobody')}</Alert>}
              <ErrorAlert error={preview.error} fields={chargeFields(draft)} />
              <Button type="submit" ms="auto" loading={preview.isPending} disabled={access.isReadOnly}>
                {t('batch.preview')}
              </Button>
            </Stack>
          </SectionCard>
        </SimpleGrid>
      </form>
      {preview.isSuccess && <BatchPreview order={preview.variables} preview={preview.data} onClose={preview.reset} />}
    </>
  );
}

import { Button } from '@mantine/core';
import { IconArrowsExchange, IconDoorEnter, IconDoorExit } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupOf } from '@/api/records';
import { etagOf } from '@/api/versions';
import { recordQuery } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { type Step, StepDialog } from './StepDialog';
import { UndoDeparture } from './UndoDeparture';

const icons = { enroll: IconDoorEnter, move: IconArrowsExchange, withdraw: IconDoorExit };

function stepsFrom(status: unknown): Step[] {
  if (status === 'enrolled') return ['move', 'withdraw'];
  return status === 'applicant' ? ['enroll', 'withdraw'] : ['enroll'];
}

/** The steps that a student's status allows. */
export default function StepButtons({ recordId, recordName }: RecordExtraProps) {
  const { t } = useTranslation('enrolment');
  const { isReadOnly } = useAccess();
  const [step, setStep] = useState<Step | null>(null);
  // The page has just fetched it, and each read of sensitive data is audited.
  const record = useQuery({ ...recordQuery('students', recordId), refetchOnMount: false }).data?.record;
  const standing = record && groupOf(record, 'enrollment');
  if (!record || !standing) return null;
  return (
    <>
      {stepsFrom(standing.status).map((offered) => {
        const Picture = icons[offered];
        return (
          <Button
            key={offered}
            variant={offered === 'enroll' ? 'filled' : 'default'}
            leftSection={<Picture size={16} aria-hidden />}
            disabled={isReadOnly}
            onClick={() => setStep(offered)}
          >
            {t(`${offered}.action`)}
          </Button>
        );
      })}
      {standing.status !== 'enrolled' && standing.status !== 'applicant' && typeof standing.exitDate === 'string' && (
        <UndoDeparture id={recordId} name={recordName} exitDate={standing.exitDate} etag={etagOf(record)} />
      )}
      {step && (
        <StepDialog step={step} id={recordId} name={recordName} standing={standing} onClose={() => setStep(null)} />
      )}
    </>
  );
}

import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, groupOf } from '@/api/records';
import { useFormat } from '@/i18n/format';

/** The status changes as soon as a departure is recorded, so this says that it is still to come. */
export function Leaving({ student }: { student: AnyRecord }) {
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const { status, exitDate } = groupOf(student, 'enrollment') ?? {};
  const isRecorded = status === 'withdrawn' || status === 'graduated';
  if (!isRecorded || typeof exitDate !== 'string' || exitDate <= format.today()) return null;
  return (
    <Badge color="orange" size="lg" miw="max-content" style={{ alignSelf: 'center' }}>
      {t('leavesOn', { date: format.date(exitDate) })}
    </Badge>
  );
}

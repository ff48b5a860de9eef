import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { isolated } from '@/i18n/text';

export type Entry = Schemas['AttendanceEntry'];
export type Status = Entry['status'];

export const exceptions = ['absent', 'late', 'excused'] as const;
export const statuses = ['present', ...exceptions] as const;
const statusColours = { present: 'green', absent: 'red', late: 'yellow', excused: 'blue' };

export function StatusBadge({ status }: { status: Status }) {
  const { t } = useTranslation('attendance');
  return <Badge color={statusColours[status]}>{t(`status.${status}`)}</Badge>;
}

/** Says who recorded an entry, and who excused it. */
export function useSignature() {
  const { t } = useTranslation('attendance');
  return ({ recordedByName, excusedByName }: Pick<Entry, 'recordedByName' | 'excusedByName'>) =>
    [
      recordedByName && recordedByName !== excusedByName && t('recordedBy', { name: isolated(recordedByName) }),
      excusedByName && t('excusedBy', { name: isolated(excusedByName) }),
    ]
      .filter(Boolean)
      .join(' · ');
}

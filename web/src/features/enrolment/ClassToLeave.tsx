import { Select } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { type LinkRow, usePage } from '@/features/records/queries';

interface Props {
  studentId: string;
  date: string;
  value: string | null;
  error?: string;
  onChange: (classId: string | null) => void;
}

/** Chooses among the classes whose places have not ended by the date. */
export function ClassToLeave({ studentId, date, onChange, ...props }: Props) {
  const { t } = useTranslation(['enrolment', 'common']);
  const places = usePage<LinkRow>(['students', studentId, 'classes'], { limit: 200 }).data?.data ?? [];
  return (
    <Select
      {...props}
      label={t('fromClass')}
      clearable
      clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
      nothingFoundMessage={t('noClasses')}
      data={places
        .filter(({ id, validUntil }) => id === props.value || !validUntil || validUntil > date)
        // A student who comes back to a class has several places in it.
        .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index)
        .map(({ id, name }) => ({ value: id, label: name ?? t('common:hiddenName') }))}
      onChange={(id) => onChange(id)}
    />
  );
}

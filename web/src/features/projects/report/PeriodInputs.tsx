import { useTranslation } from 'react-i18next';
import { DayInput } from '@/components/DayInput';
import { fieldErrors } from '@/i18n/errors';
import type { Period } from './useReport';

interface Props {
  period: Period;
  error: unknown;
  onChange: (period: Period) => void;
}

export function PeriodInputs({ period, error, onChange }: Props) {
  const { t } = useTranslation('projects');
  return (['from', 'to'] as const).map((end) => (
    <DayInput
      key={end}
      label={t(`report.${end}`)}
      value={period[end] ?? ''}
      error={fieldErrors(error)[end]}
      onChange={(day) => onChange({ ...period, [end]: day || undefined })}
    />
  ));
}

import { useTranslation } from 'react-i18next';
import type { SummaryLine } from '@/features/giftTotals/useSummary';
import type { Grouping } from './rows';

export function RowName({ by, row: { key, name } }: { by: Grouping; row: SummaryLine }) {
  const { t, i18n } = useTranslation(['giving', 'common']);
  if (by !== 'month') return <bdi>{key === null ? t(`reports.without.${by}`) : (name ?? t('common:hiddenName'))}</bdi>;
  return new Date(`${key}-01`).toLocaleDateString(i18n.language, { month: 'short', year: 'numeric', timeZone: 'UTC' });
}

import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';

export function Score({ score, maxScore }: { score: number | null; maxScore: number | null }) {
  const { t } = useTranslation('marks');
  const { number } = useFormat();
  if (score === null || maxScore === null) return null;
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      <b>{number(score)}</b> {t('outOf', { maximum: number(maxScore) })}
    </span>
  );
}

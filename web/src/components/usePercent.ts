import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';

/** Formats a number that is already in percent, or a dash for none. */
export function usePercent() {
  const { number } = useFormat();
  const sign = useTranslation().i18n.language === 'ar' ? '٪' : '%';
  return (value: number | null | undefined) => (typeof value === 'number' ? number(value) + sign : '—');
}

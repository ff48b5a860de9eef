import { useTranslation } from 'react-i18next';
import { i18n, lookUpLabel } from '.';
import { optionText } from './optionText';

/** Translates a label or description of the catalogue, the matrix or a preset role. Falls back to English. */
export const label = (text: string) => lookUpLabel(text) ?? text;

/** Names a stored value: a choice, a tenant role, a profile, a package. */
export const option = (value: string) => lookUpLabel(`option:${value}`) ?? label(optionText(value));

export function tenantName(tenant: { nameEn: string; nameAr?: string | null }): string {
  return (i18n.language === 'ar' && tenant.nameAr) || tenant.nameEn;
}

export function userName(user: { firstName: string; lastName: string; displayNameAr?: string | null; email: string }) {
  return (i18n.language === 'ar' && user.displayNameAr) || `${user.firstName} ${user.lastName}`.trim() || user.email;
}

const labels = { label, option, tenantName, userName };

/** The same functions, for a component that must redraw when the language changes. */
export function useLabels() {
  useTranslation();
  return labels;
}

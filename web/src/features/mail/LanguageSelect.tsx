import { NativeSelect } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { languages } from '@/i18n';
import { useAccess } from '@/session/access';

/** What a form's LanguageSelect adds to the request. */
export function chosenLanguage(read: (name: string) => string): { lang?: 'en' | 'ar' } {
  const lang = read('lang');
  return lang === 'en' || lang === 'ar' ? { lang } : {};
}

export function LanguageSelect() {
  const { t } = useTranslation('mail');
  const hasBoth = Boolean(useAccess().profile.tenant.nameAr);
  return (
    <NativeSelect
      name="lang"
      label={t('language.label')}
      description={t('language.hint')}
      data={[
        ...(hasBoth ? [{ value: '', label: t('language.both') }] : []),
        ...Object.entries(languages).map(([value, label]) => ({ value, label })),
      ]}
    />
  );
}

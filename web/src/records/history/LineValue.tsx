import { VisuallyHidden } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { ChangeLine } from './changeLines';

/** A value, after the one that it replaced. */
export function LineValue({ before, value }: Omit<ChangeLine, 'term'>) {
  const { t } = useTranslation('records');
  if (before === undefined) return value;
  return (
    <>
      <del>{before}</del> <IconArrowRight size={12} className="mirror-in-rtl" aria-hidden />
      <VisuallyHidden>{t('history.became')}</VisuallyHidden> {value}
    </>
  );
}

import { VisuallyHidden } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isEmpty } from '@/features/records/fields';

/** A value before and after, or only after if there was none. */
export function Transition({ from, to, show }: { from: unknown; to: unknown; show: (value: unknown) => ReactNode }) {
  const { t } = useTranslation('oversight');
  if (isEmpty(from)) return show(to);
  return (
    <>
      <del>{show(from)}</del> <IconArrowRight size={12} className="mirror-in-rtl" aria-hidden />
      <VisuallyHidden>{t('audit.became')}</VisuallyHidden> {show(to)}
    </>
  );
}

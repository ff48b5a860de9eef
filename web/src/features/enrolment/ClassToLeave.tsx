import { Select, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { withHint } from '@/records/hints';
import type { HeldClass } from './classes';

interface Props {
  held: HeldClass[];
  value: string | null;
  error?: string;
  onChange: (classId: string | null) => void;
}

export function ClassToLeave({ held, onChange, ...props }: Props) {
  const { t } = useTranslation(['enrolment', 'common']);
  return (
    <Select
      {...props}
      label={t('fromClass')}
      clearable
      allowDeselect={false}
      clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
      nothingFoundMessage={t('noClasses')}
      data={held.map(({ id, name, hint }) => ({ value: id, label: withHint(name ?? t('common:hiddenName'), hint) }))}
      onChange={(id) => onChange(id)}
    />
  );
}

/** Says what a move does not touch, so that nobody ends up in two classes, or in none, unawares. */
export function ClassesKept({ held, leaves, joins }: { held: HeldClass[]; leaves?: string | null; joins: boolean }) {
  const { t } = useTranslation(['enrolment', 'common']);
  const { list } = useFormat();
  const kept = held
    .filter(({ id }) => id !== leaves)
    .map(({ name, hint }) => isolated(withHint(name ?? t('common:hiddenName'), hint)));
  return (
    <Text size="sm" fw={600} aria-live="polite">
      {kept.length > 0 ? t('move.staysIn', { classes: list(kept) }) : leaves && !joins && t('move.noClassLeft')}
    </Text>
  );
}

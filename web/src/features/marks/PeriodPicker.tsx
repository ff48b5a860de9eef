import { NativeSelect } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import type { ListState } from '@/components/useListState';

export const periodOf = (list: ListState) => ({ academicYearId: list.get('year'), term: list.get('term') });

/** Chooses among the years and terms that have marks. */
export function PeriodPicker({ card, list }: { card: Schemas['ReportCard']; list: ListState }) {
  const { t } = useTranslation(['marks', 'common']);
  return (
    <>
      {card.years.length > 1 && (
        <NativeSelect
          aria-label={t('year')}
          value={card.academicYear?.id}
          data={card.years.map(({ id, name }) => ({ value: id, label: name ?? t('common:hiddenName') }))}
          onChange={({ currentTarget }) => list.set({ year: currentTarget.value, term: null })}
        />
      )}
      {card.terms.length > 0 && (
        <NativeSelect
          aria-label={t('term')}
          value={list.get('term') ?? ''}
          data={[{ value: '', label: t('allTerms') }, ...card.terms]}
          onChange={({ currentTarget }) => list.set({ term: currentTarget.value })}
        />
      )}
    </>
  );
}

import { type ComboboxItem, Select, type SelectProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';

interface Props extends Omit<SelectProps, 'data'> {
  groups: { group: string; items: ComboboxItem[] }[];
}

/** A long list of choices, narrowed by words typed in any order. */
export function GroupedSelect({ groups, ...props }: Props) {
  const { t } = useTranslation();
  function matching(search: string) {
    const words = search.toLowerCase().split(/\s+/);
    const matches = ({ label }: ComboboxItem) => words.every((word) => label.toLowerCase().includes(word));
    return groups
      .map(({ group, items }) => ({ group, items: items.filter(matches) }))
      .filter(({ items }) => items.length > 0);
  }
  return (
    <Select
      searchable
      clearable
      clearButtonProps={{ 'aria-label': t('actions.clear') }}
      nothingFoundMessage={t('noMatches')}
      maxDropdownHeight={320}
      comboboxProps={{ keepMounted: false }}
      data={groups}
      filter={({ search }) => matching(search)}
      {...props}
    />
  );
}

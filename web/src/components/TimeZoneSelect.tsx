import { Select, type SelectProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';

interface Props extends Omit<SelectProps, 'value' | 'onChange' | 'data'> {
  value: string;
  onChange: (zone: string) => void;
}

export function TimeZoneSelect({ value, onChange, ...props }: Props) {
  const { t } = useTranslation();
  // The browser's list has neither UTC nor every alias that the server accepts.
  const zones = new Set(['UTC', value, ...Intl.supportedValuesOf('timeZone')]);
  return (
    <Select
      label={t('timezone')}
      searchable
      allowDeselect={false}
      nothingFoundMessage={t('noMatches')}
      comboboxProps={{ keepMounted: false }}
      data={[...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }))}
      value={value}
      onChange={(zone) => zone && onChange(zone)}
      {...props}
    />
  );
}

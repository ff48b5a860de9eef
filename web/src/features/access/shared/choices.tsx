import { Box, MultiSelect, type MultiSelectProps, Select, type SelectProps, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '../model/delegation';
import { Reason } from './Reason';
import classes from './shared.module.css';

export interface Choice {
  value: string;
  label: string;
  hint?: string;
  /** Turns the choice off, and stands under it. */
  refusal?: Refusal;
}

function useChoiceProps(choices: Choice[], chosen: unknown[]) {
  const { t } = useTranslation(['access', 'common']);
  const byValue = new Map(choices.map((choice) => [choice.value, choice]));
  return {
    // What is chosen already stays removable.
    data: choices.map(({ value, label, refusal }) => ({
      value,
      label,
      disabled: refusal !== undefined && !chosen.includes(value),
    })),
    nothingFoundMessage: t('common:noMatches'),
    placeholder: chosen.length === 0 ? t('choose') : undefined,
    comboboxProps: { shadow: 'md' },
    maxDropdownHeight: 280,
    classNames: { option: classes.option },
    renderOption: ({ option }: { option: { value: string } }) => {
      const { label, hint, refusal } = byValue.get(option.value) ?? {};
      return (
        <Box miw={0} aria-disabled={refusal ? true : undefined}>
          <Text size="sm" fw={chosen.includes(option.value) ? 650 : undefined}>
            <bdi>{label}</bdi>
          </Text>
          {hint && !refusal && (
            <Text size="xs" opacity={0.8} lineClamp={2}>
              <bdi>{hint}</bdi>
            </Text>
          )}
          <Reason refusal={refusal} />
        </Box>
      );
    },
  };
}

export function ChoiceSelect({ choices, ...props }: { choices: Choice[] } & Omit<SelectProps, 'data'>) {
  return <Select allowDeselect={false} {...useChoiceProps(choices, props.value ? [props.value] : [])} {...props} />;
}

export function ChoicesSelect({ choices, ...props }: { choices: Choice[] } & Omit<MultiSelectProps, 'data'>) {
  // Left open after a pick, the list would cover the rest of the form.
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <MultiSelect
      searchable
      hidePickedOptions
      dropdownOpened={isOpen}
      onDropdownOpen={open}
      onDropdownClose={close}
      onOptionSubmit={close}
      {...useChoiceProps(choices, props.value ?? [])}
      {...props}
    />
  );
}

import { Checkbox, Input, Stack } from '@mantine/core';
import { useId } from 'react';
import { withNeeded, withoutModule } from '../model/modules';
import type { Member } from '../model/types';
import { useAdministration } from './administration';
import { Reason } from './Reason';
import { useWords } from './useWords';

interface Props {
  label?: string;
  description?: string;
  value: string[];
  /** What they have already, which anyone may leave on. */
  held?: string[];
  /** Whose dormant grants a module would wake. */
  member?: Member;
  isDisabled?: boolean;
  onChange: (modules: string[]) => void;
}

/** Ticking a module ticks those it needs; clearing one clears those that need it. */
export function ModuleChecks({ label, description, value, held = [], member, isDisabled, onChange }: Props) {
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const id = useId();
  return (
    <Input.Wrapper
      id={id}
      label={label}
      description={description}
      labelElement="div"
      role="group"
      aria-labelledby={label && `${id}-label`}
    >
      <Stack gap="xs" my={6}>
        {matrix.modules
          .filter(({ key, isEntitled }) => isEntitled || value.includes(key))
          .map(({ key, isEntitled }) => {
            const isOn = value.includes(key);
            const refusal =
              delegation.giveModules([key], isEntitled ? held : []) ??
              (member && delegation.giveModulesTo(member, [key]));
            return (
              <Checkbox
                key={key}
                label={words.module(key)}
                description={!isDisabled && refusal && <Reason refusal={refusal} />}
                checked={isOn}
                disabled={isDisabled || (!isOn && refusal !== undefined)}
                onChange={() =>
                  onChange(isOn ? withoutModule(matrix, value, key) : withNeeded(matrix, [...value, key]))
                }
              />
            );
          })}
      </Stack>
    </Input.Wrapper>
  );
}

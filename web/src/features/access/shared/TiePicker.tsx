import { Group, Input, Pill, Stack } from '@mantine/core';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { RecordPicker } from '@/records/RecordPicker';
import { useAccess } from '@/session/access';
import { type Holding, wokenBy } from '../model/holdings';
import { isDormant } from '../model/modules';
import type { Matrix, TieKind } from '../model/types';
import { useAdministration } from './administration';
import { type Choice, ChoiceSelect } from './choices';
import { Reason } from './Reason';
import { useWords } from './useWords';

export interface NamedRecord {
  entity: string;
  id: string;
  name: string;
}

export const refsOf = (records: NamedRecord[]) => records.map(({ entity, id }) => ({ entity, id }));

export function tieableEntities(matrix: Matrix, kind: TieKind) {
  return matrix.entities.filter(
    (entity) => (kind === 'records' ? entity.isLinkable : entity.isAssignable) && !isDormant(matrix, entity.module),
  );
}

interface Props {
  kind: TieKind;
  label: string;
  description?: string;
  /** What the person holds, which a tie could make effective. */
  held?: Holding[];
  startingEntity?: string;
  value: NamedRecord[];
  onChange: (records: NamedRecord[]) => void;
}

/** Collects records by their names. */
export function TiePicker({ kind, label, description, held = [], startingEntity, value, onChange }: Props) {
  const { t } = useTranslation('access');
  const access = useAccess();
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const id = useId();
  const choices = tieableEntities(matrix, kind).map(
    ({ key }): Choice => ({
      value: key,
      label: words.entity(key),
      refusal: access.canRead(key) ? delegation.tie(kind, key, held) : { kind: 'unseenRecords' },
    }),
  );
  const [picked, setPicked] = useState(startingEntity);
  // Each pick starts the search afresh.
  const [picks, setPicks] = useState(0);
  const open = choices.filter((one) => !one.refusal);
  const choice =
    choices.find((one) => one.value === picked) ??
    open.find((one) => wokenBy(kind, one.value, held).length > 0) ??
    open[0] ??
    choices[0];
  if (!choice) return null;
  const without = (recordId: string) => value.filter((record) => record.id !== recordId);

  return (
    <Input.Wrapper
      id={id}
      label={label}
      description={description}
      labelElement="div"
      role="group"
      aria-labelledby={`${id}-label`}
    >
      <Stack gap={6} my={4}>
        <Group gap="xs">
          {choices.length > 1 && (
            <ChoiceSelect
              aria-label={t('ties.kind')}
              flex="1 1 8rem"
              choices={choices}
              value={choice.value}
              onChange={(key) => setPicked(key ?? undefined)}
            />
          )}
          <RecordPicker
            key={`${choice.value} ${picks}`}
            autoFocus={picks > 0}
            openOnFocus={false}
            aria-label={t('ties.find')}
            placeholder={
              choices.length > 1 ? t('ties.find') : t('words.within', { entity: choice.label, right: t('ties.find') })
            }
            flex="2 1 12rem"
            entity={choice.value}
            disabled={choice.refusal !== undefined}
            value={null}
            onChange={(recordId, name) => {
              if (!recordId) return;
              onChange([...without(recordId), { entity: choice.value, id: recordId, name: name ?? '' }]);
              setPicks(picks + 1);
            }}
          />
        </Group>
        <Reason refusal={choice.refusal} />
        {value.length > 0 && (
          <Pill.Group>
            {value.map((record) => (
              <Pill
                key={record.id}
                size="md"
                withRemoveButton
                onRemove={() => onChange(without(record.id))}
                removeButtonProps={{
                  'aria-label': t('removeNamed', { name: record.name }),
                  'aria-hidden': false,
                  tabIndex: 0,
                }}
              >
                <bdi>{record.name}</bdi>
              </Pill>
            ))}
          </Pill.Group>
        )}
      </Stack>
    </Input.Wrapper>
  );
}

import { Button, Group, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type KeyboardEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import { ErrorAlert } from '@/components/ErrorAlert';
import { placedFields } from '@/records/fields';
import { useAccess } from '@/session/access';
import { Caution } from './Caution';
import type { NamedRecord } from './TiePicker';
import { useWords } from './useWords';

interface Props {
  entity: string;
  /** Goes on the record, if the caller may write it. */
  email: string;
  onCreated: (record: NamedRecord) => void;
}

const nameKeys = ['firstName', 'lastName'] as const;

/** It stands inside another form, so it is none itself. */
function NewRecord({ entity, email, onCreated }: Props) {
  const { t } = useTranslation('access');
  const access = useAccess();
  const [names, setNames] = useState({ firstName: '', lastName: '' });
  const form = access.entity(entity);
  const fields = form ? placedFields(form).filter(({ scope }) => access.canWrite(entity, scope.key)) : [];
  const isComplete = nameKeys.every((key) => names[key].trim());

  async function create() {
    const values: Record<string, string> = { ...names, email };
    const body: Record<string, Record<string, string>> = {};
    for (const { key, scope } of fields) {
      const value = values[key]?.trim();
      if (value) body[scope.key] = { ...body[scope.key], [key]: value };
    }
    const { data } = await callPath<{ id: string }>('POST', [entity], { body });
    void queryClient.invalidateQueries({ queryKey: ['records', entity] });
    onCreated({ entity, id: data.id, name: nameKeys.map((key) => names[key].trim()).join(' ') });
  }
  const creation = useMutation({ mutationFn: create });

  function createOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (isComplete && !creation.isPending) creation.mutate();
  }

  return (
    <>
      <Group gap="xs" align="flex-end" w="100%">
        {nameKeys.map((key) => (
          <TextInput
            key={key}
            flex="1 1 8rem"
            label={t(`ownRecord.${key}`)}
            autoFocus={key === 'firstName'}
            autoComplete="off"
            maxLength={100}
            value={names[key]}
            onChange={(event) => setNames({ ...names, [key]: event.currentTarget.value })}
            onKeyDown={createOnEnter}
          />
        ))}
        <Button disabled={!isComplete} loading={creation.isPending} onClick={() => creation.mutate()}>
          {t('ownRecord.add')}
        </Button>
      </Group>
      <ErrorAlert error={creation.error} />
    </>
  );
}

/** Warns that roles reach nothing without an own record, and can make one. */
export function MissingRecord(props: Props) {
  const { t } = useTranslation('access');
  const mayCreate = useAccess().can(props.entity, 'create');
  const name = useWords().entity(props.entity);
  const [isCreating, setCreating] = useState(false);
  return (
    <Caution>
      {t('ownRecord.missing', { name })}
      {isCreating && <NewRecord {...props} />}
      {mayCreate && !isCreating && (
        <Button variant="default" size="xs" onClick={() => setCreating(true)}>
          {t('ownRecord.create')}
        </Button>
      )}
    </Caution>
  );
}

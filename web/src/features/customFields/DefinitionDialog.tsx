import { Checkbox, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { bareKey } from '@/api/customFields';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { changedIn, reloadFrom, useEdit } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { placedFields } from '@/records/fields';
import { RecordForm } from '@/records/RecordForm';
import { ReadBy } from '@/records/readers/ReadBy';
import { type Entity, useAccess } from '@/session/access';
import { othersScope } from './customisable';
import { type CustomField, changeDefinition, refreshDefinitions } from './definitions';
import { keyFor } from './keyFor';
import { renamings } from './renamings';

const types: CustomField['type'][] = ['TEXT', 'NUMBER', 'DATE', 'BOOLEAN', 'SELECT'];

interface Props {
  entity: Entity;
  /** Absent for a new one. */
  field?: CustomField;
  existing: CustomField[];
  onClose: () => void;
}

export function DefinitionDialog({ entity, field, existing, onClose }: Props) {
  const { t } = useTranslation(['customFields', 'common']);
  const access = useAccess();
  const scopes = entity.scopes.filter(({ key }) => access.canWrite(entity.key, key));
  const [draft, setDraft] = useState({
    label: field?.label ?? '',
    type: field?.type ?? 'TEXT',
    scope: field?.scope ?? (access.canWrite(entity.key, othersScope) ? othersScope : scopes[0]?.key),
    options: field?.options.join('\n') ?? '',
    isRequired: field?.isRequired ?? false,
  });
  const set = (change: Partial<typeof draft>) => setDraft({ ...draft, ...change });
  // The key follows the label until someone types it.
  const [typedKey, setKey] = useState(field?.key);
  const key = typedKey ?? keyFor(draft.label, placedFields(entity).map(bareKey));

  const edit = useEdit(field, reloadFrom(['custom-fields']), [
    { label: t('label'), read: (seen) => seen.label },
    { label: t('type'), read: (seen) => t(`types.${seen.type}`) },
    { label: t('options'), read: (seen) => seen.options },
  ]);
  const options = (draft.type === 'SELECT' ? draft.options.split('\n') : []).map((line) => line.trim()).filter(Boolean);
  const [chosen, setChosen] = useState(new Map<string, string>());
  // After a colleague's change, only the options that are still stored can be renamed.
  const stored = draft.type === 'SELECT' ? (edit.opened?.options ?? []) : [];
  const successors = renamings(
    stored.filter((option) => edit.seen?.options.includes(option)),
    options,
    chosen,
  );
  const save = useMutation({
    mutationFn: async () => {
      const body = { ...draft, label: draft.label.trim(), options };
      const renamedOptions = Object.fromEntries([...successors].filter(([, name]) => name !== ''));
      const sortOrder = Math.max(-1, ...existing.map((other) => other.sortOrder)) + 1;
      if (field)
        await edit.send((etag) =>
          changeDefinition(field.id, etag, { ...changedIn(body, edit.opened), renamedOptions }),
        );
      else await api.POST('/api/v1/custom-fields', { body: { ...body, entity: entity.key, key, sortOrder } });
      await refreshDefinitions();
    },
    onSuccess: () => {
      notifySuccess(t('common:saved'));
      onClose();
    },
  });
  const errors = fieldErrors(save.error);
  const optionPaths = Object.keys(errors).filter((path) => path.startsWith('options'));

  return (
    <OpenDialog title={field ? t('edit', { name: field.label }) : t('new')} onClose={onClose}>
      <RecordForm
        error={save.error}
        placed={['label', 'type', 'scope', 'key', ...optionPaths]}
        isSaving={save.isPending}
        onSubmit={save.mutate}
        onCancel={onClose}
      >
        <TextInput
          label={t('label')}
          withAsterisk
          aria-required
          autoComplete="off"
          value={draft.label}
          error={errors.label}
          onChange={(event) => set({ label: event.currentTarget.value })}
        />
        <NativeSelect
          label={t('type')}
          data={types.map((value) => ({ value, label: t(`types.${value}`) }))}
          value={draft.type}
          error={errors.type}
          onChange={(event) => set({ type: event.currentTarget.value as CustomField['type'] })}
        />
        {draft.type === 'SELECT' && (
          <Textarea
            label={t('options')}
            description={t('optionsHint')}
            withAsterisk
            autosize
            minRows={3}
            maxRows={10}
            value={draft.options}
            error={errors[optionPaths[0] ?? '']}
            onChange={(event) => set({ options: event.currentTarget.value })}
          />
        )}
        {[...successors].map(([old, name]) => (
          <NativeSelect
            key={old}
            label={t('successor', { name: isolated(old) })}
            data={[{ value: '', label: t('noSuccessor') }, ...new Set(options)]}
            value={name}
            onChange={({ currentTarget }) => setChosen(new Map(chosen).set(old, currentTarget.value))}
          />
        ))}
        <NativeSelect
          label={t('scope')}
          description={
            <>
              {t(field && field.scope !== draft.scope ? 'movedHint' : 'scopeHint')}
              {draft.scope && <ReadBy entity={entity.key} scope={draft.scope} />}
            </>
          }
          data={scopes.map((scope) => ({ value: scope.key, label: label(scope.label) }))}
          value={draft.scope}
          error={errors.scope}
          onChange={(event) => set({ scope: event.currentTarget.value })}
        />
        <TextInput
          label={t('key')}
          description={t('keyHint')}
          dir="ltr"
          autoComplete="off"
          disabled={field !== undefined}
          value={key}
          error={errors.key}
          onChange={(event) => setKey(event.currentTarget.value)}
        />
        <Checkbox
          label={t('required')}
          description={t('requiredHint')}
          checked={draft.isRequired}
          onChange={(event) => set({ isRequired: event.currentTarget.checked })}
        />
      </RecordForm>
    </OpenDialog>
  );
}

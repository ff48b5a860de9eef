import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { ApiError, ownProblem } from '@/api/errors';
import type { Values } from '@/api/records';
import type { Page } from '@/api/types';
import { anyVersion } from '@/api/versions';
import { useEdit } from '@/components/useEdit';
import { i18n } from '@/i18n';
import { fieldErrors } from '@/i18n/errors';
import { FieldInputs } from './FieldInputs';
import { changedValues, defaultsOf, errorPaths, filledValues } from './fields';
import { type LinkEnd, linkPath } from './links';
import { type LinkRow, refreshRecords } from './queries';
import { RecordForm } from './RecordForm';
import { RecordPicker } from './RecordPicker';
import { watchedFields } from './watched';

interface Props {
  end: LinkEnd;
  /** The link to change; absent for a new one. */
  row?: LinkRow;
  listed: LinkRow[];
  onDone: () => void;
}

/** A link has no path of its own to read. */
async function reloadLink({ entity, id, link }: LinkEnd, seen: LinkRow): Promise<LinkRow> {
  for (let page = 1; ; page++) {
    const { data } = await callPath<Page<LinkRow>>('GET', [entity, id, link.to], { query: { page, limit: 200 } });
    const found = data.data.findLast((candidate) => candidate.id === seen.id);
    if (found) return found;
    if (page >= data.meta.totalPages) throw new ApiError(404, { code: 'NOT_FOUND' });
  }
}

export function LinkEditor({ end, row, listed, onDone }: Props) {
  const { t } = useTranslation('records');
  const { terms, to } = end.link;
  const [otherId, setOtherId] = useState(row?.id ?? null);
  const [values, setValues] = useState<Values>(row ?? defaultsOf(terms));
  const edit = useEdit(row, (seen) => reloadLink(end, seen), watchedFields(terms));
  const save = useMutation({
    mutationFn: async () => {
      if (!otherId) throw ownProblem('other', i18n.t('problems.required'));
      // A PUT replaces all terms, so those that were left alone are taken from the version that it goes onto.
      const put = (etag: string, onto?: LinkRow) =>
        callPath('PUT', linkPath(end, otherId), {
          body: filledValues(terms, { ...onto, ...changedValues(terms, (onto && edit.opened) ?? {}, values) }),
          etag,
        });
      await (edit.opened?.id === otherId ? edit.send(put) : put(anyVersion));
      await refreshRecords();
    },
    onSuccess: onDone,
  });
  const errors = fieldErrors(save.error);

  function choose(id: string | null) {
    setOtherId(id);
    // Saving replaces the terms, so a record that is linked already starts from its own.
    const existing = listed.findLast((candidate) => candidate.id === id);
    if (!existing) return;
    setValues(existing);
    edit.restart(existing);
  }
  return (
    <RecordForm
      error={save.error}
      placed={['other', ...errorPaths('', terms, values)]}
      isSaving={save.isPending}
      onSubmit={save.mutate}
      onCancel={onDone}
    >
      {!row && (
        <RecordPicker
          entity={to}
          label={t('list.name')}
          placeholder={t('links.find')}
          withAsterisk
          data-autofocus
          value={otherId}
          error={errors.other}
          onChange={choose}
        />
      )}
      <FieldInputs
        fields={terms.toSorted((a, b) => Number(a.type === 'boolean') - Number(b.type === 'boolean'))}
        values={values}
        errors={errors}
        prefix=""
        onChange={(key, value) => setValues((now) => ({ ...now, [key]: value }))}
      />
      <Text size="xs" c="dimmed">
        {t('links.datesHint')}
      </Text>
    </RecordForm>
  );
}

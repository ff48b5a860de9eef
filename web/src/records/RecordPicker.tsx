import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type PickerProps, ServerSelect } from '@/components/ServerSelect';
import { type Entity, useAccess } from '@/session/access';
import { findNames, useRecordName } from './nameQueries';

/** Chooses a record by its name. */
export function RecordPicker({ entity, value, onChange, ...props }: PickerProps & { entity: string }) {
  const { t } = useTranslation();
  const access = useAccess();
  const form = access.entity(entity);
  // What was just picked came with its name, so it is not fetched.
  const [pickedId, setPickedId] = useState<string | null>(null);
  const name = useRecordName(entity, pickedId === value ? null : value);

  const finder = (searched: Entity) => async (q: string, signal: AbortSignal) => {
    const { data, meta } = await findNames(searched, q, signal, access);
    return {
      meta,
      data: data.map((record) => ({
        value: record.id,
        label: record.name || t('hiddenName'),
        hint: record.hint ?? undefined,
      })),
    };
  };
  return (
    <ServerSelect
      {...props}
      value={value}
      name={name === null ? t('hiddenName') : name}
      queryKey={['records', entity, 'find']}
      find={form && finder(form)}
      onChange={(id, pickedName) => {
        setPickedId(id);
        onChange(id, pickedName);
      }}
    />
  );
}

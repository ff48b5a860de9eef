import { Select } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { PlacedField } from '@/api/records';
import { DecimalInput } from '@/components/DecimalInput';
import { SearchInput } from '@/components/SearchInput';
import type { ListState } from '@/components/useListState';
import { label } from '@/i18n/labels';
import { type Entity, useAccess } from '@/session/access';
import { isNumeric, readableFields } from './fields';
import { optionLabel } from './optionLabel';
import { RecordPicker } from './RecordPicker';
import classes from './records.module.css';

export const filtersIn = (list: ListState) => [...list.params].filter(([name]) => name.startsWith('filter['));

/** A filter that is typed, and applied once typing pauses. */
function TypedFilter({ title, type, name, list }: { title: string; type: string; name: string; list: ListState }) {
  return (
    <SearchInput
      type={type}
      label={title}
      placeholder=""
      leftSection={null}
      max={type === 'date' ? '9999-12-31' : undefined}
      value={list.get(name) ?? ''}
      onChange={(value) => list.set({ [name]: value })}
    />
  );
}

function NumberFilter({
  title,
  name,
  isMoney,
  list,
}: {
  title: string;
  name: string;
  isMoney: boolean;
  list: ListState;
}) {
  const { t } = useTranslation();
  const { currency } = useAccess().profile.tenant;
  const applied = list.get(name) ?? '';
  const [typed, setTyped] = useState({ value: applied, applied });
  if (typed.applied !== applied) setTyped({ value: applied, applied });
  const isUsable = (value: string) => /^(-?\d+(\.\d+)?)?$/.test(value);
  const apply = useDebouncedCallback((value: string) => isUsable(value) && list.set({ [name]: value }), 300);
  return (
    <DecimalInput
      label={title}
      unit={isMoney ? (currency ?? '') : ''}
      value={typed.value}
      error={!isUsable(typed.value) && t('problems.number')}
      onChange={(value) => {
        setTyped({ value, applied });
        apply(value);
      }}
    />
  );
}

function Filter({ field, list }: { field: PlacedField; list: ListState }) {
  const { t } = useTranslation(['records', 'common']);
  const [name, title] = [`filter[${field.path}]`, label(field.label)];
  const exact = {
    label: title,
    placeholder: t('list.any'),
    value: list.get(name) ?? null,
    onChange: (value: string | null) => list.set({ [name]: value }),
  };

  if (field.type === 'reference') return <RecordPicker {...exact} entity={field.entity ?? ''} />;
  if (field.type === 'currency') {
    const clear = { 'aria-label': t('common:actions.clear') };
    return (
      <Select {...exact} data={Intl.supportedValuesOf('currency')} searchable clearable clearButtonProps={clear} />
    );
  }
  if (field.type === 'boolean' || field.type === 'choice') {
    const flags = [
      { value: 'true', label: t('common:yes') },
      { value: 'false', label: t('common:no') },
    ];
    const data =
      field.type === 'boolean' ? flags : field.options.map((value) => ({ value, label: optionLabel(field, value) }));
    return <Select {...exact} data={data} clearable clearButtonProps={{ 'aria-label': t('common:actions.clear') }} />;
  }
  if (field.type === 'date' || field.type === 'money' || isNumeric(field)) {
    return (['gte', 'lte'] as const).map((bound) => {
      const limit = { title: t(`list.${bound}`, { field: title }), name: `${name}[${bound}]`, list };
      return field.type === 'date' ? (
        <TypedFilter key={bound} type="date" {...limit} />
      ) : (
        <NumberFilter key={bound} isMoney={field.type === 'money'} {...limit} />
      );
    });
  }
  return (
    <TypedFilter title={t('list.contains', { field: title })} type="search" name={`${name}[contains]`} list={list} />
  );
}

/** Offers the likely filters at once, and any other readable field on request. */
export function Filters({ entity, list }: { entity: Entity; list: ListState }) {
  const { t } = useTranslation('records');
  const access = useAccess();
  const inUse = (field: PlacedField) => filtersIn(list).some(([name]) => name.startsWith(`filter[${field.path}]`));
  const fields = readableFields(entity, access).filter(
    (field) =>
      !['list', 'instant', 'photo'].includes(field.type) &&
      (!field.entity || access.canRead(field.entity) || access.canReferTo(field.entity)),
  );
  const [added, setAdded] = useState(() =>
    fields
      .filter((field) => inUse(field) || (field.isColumn && ['choice', 'reference', 'boolean'].includes(field.type)))
      .map(({ path }) => path),
  );
  const shown = fields.filter((field) => added.includes(field.path) || inUse(field));
  const others = entity.scopes.map((scope) => ({
    group: label(scope.label),
    items: fields
      .filter((field) => field.scope === scope && !shown.includes(field))
      .map((field) => ({ value: field.path, label: label(field.label) })),
  }));

  return (
    <div className={classes.grid}>
      {shown.map((field) => (
        <Filter key={field.path} field={field} list={list} />
      ))}
      {shown.length < fields.length && (
        <Select
          key={added.length}
          label={t('list.addFilter')}
          placeholder={t('list.chooseField')}
          variant="filled"
          searchable
          data={others}
          value={null}
          onChange={(path) => path && setAdded([...added, path])}
        />
      )}
    </div>
  );
}

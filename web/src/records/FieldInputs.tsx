import { ActionIcon, Button, Fieldset, Group, Input, Stack } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { Fragment, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import type { Field, Values } from '@/api/records';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { FieldInput } from './FieldInput';
import { isInForms, isQuestion, isWide } from './fields';
import { overrideOf, useDraft } from './overrides';
import classes from './records.module.css';

interface Props {
  fields: Field[];
  values: Values;
  errors: Record<string, string>;
  /** What comes before a field's key in the names of errors. */
  prefix: string;
  /** Reads a currency that stands in another scope, by its path. */
  elsewhere?: (path: string) => unknown;
  onChange: (key: string, value: unknown) => void;
}

export function FieldInputs({ fields, values, errors, prefix, elsewhere, onChange }: Props) {
  const usualCurrency = useAccess().profile.tenant.currency;
  const { entity } = useDraft();
  const ownCurrency = ({ currencyField }: Field) => fields.find(({ key }) => prefix + key === currencyField);
  function currencyOf(field: Field) {
    const own = ownCurrency(field);
    const code = own ? values[own.key] : field.currencyField && elsewhere?.(field.currencyField);
    return typeof code === 'string' ? code : undefined;
  }
  function change(field: Field, value: unknown) {
    onChange(field.key, value);
    const own = ownCurrency(field);
    if (value && own && !values[own.key] && usualCurrency) onChange(own.key, usualCurrency);
  }
  return (
    <div className={classes.grid}>
      {fields.filter(isInForms).map((field) => {
        const shared = { field, value: values[field.key], onChange: (value: unknown) => change(field, value) };
        const { input: Control = FieldInput, hint: Hint } = overrideOf(entity, prefix + field.key);
        return (
          <Fragment key={field.key}>
            <div data-wide={isWide(field) || (field.type === 'boolean' && !isQuestion(field)) || undefined}>
              {field.type === 'list' ? (
                <ListInput {...shared} errors={errors} path={prefix + field.key} />
              ) : (
                <Suspense>
                  <Control {...shared} currency={currencyOf(field)} error={errors[prefix + field.key]} />
                </Suspense>
              )}
            </div>
            {Hint && (
              <Suspense>
                <Hint />
              </Suspense>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

interface ListProps {
  field: Field;
  value: unknown;
  errors: Record<string, string>;
  path: string;
  onChange: (items: Values[]) => void;
}

function ListInput({ field, value, errors, path, onChange }: ListProps) {
  const { t } = useTranslation();
  const items = (value ?? []) as Values[];
  return (
    <Fieldset legend={label(field.label)} p="sm">
      <Stack gap="sm">
        {items.map((item, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an item has no identity but its place.
          <Group key={index} wrap="nowrap" align="flex-start" gap="xs">
            <FieldInputs
              fields={field.items ?? []}
              values={item}
              errors={errors}
              prefix={`${path}[${index}].`}
              onChange={(key, typed) => onChange(items.with(index, { ...item, [key]: typed }))}
            />
            <ActionIcon
              variant="subtle"
              color="red"
              mt={28}
              aria-label={`${t('actions.remove')} ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            >
              <IconTrash size={16} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        {errors[path] && <Input.Error>{errors[path]}</Input.Error>}
        <Button
          variant="light"
          size="xs"
          me="auto"
          leftSection={<IconPlus size={14} aria-hidden />}
          onClick={() => onChange([...items, {}])}
        >
          {t('actions.add')}
        </Button>
      </Stack>
    </Fieldset>
  );
}

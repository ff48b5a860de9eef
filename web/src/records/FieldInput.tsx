import { Autocomplete, Checkbox, Select, Textarea, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { DecimalInput } from '@/components/DecimalInput';
import { MoneyInput } from '@/components/MoneyInput';
import { label, option } from '@/i18n/labels';
import type { FieldInputProps } from '@/registry/feature';
import { isQuestion } from './fields';
import { optionLabel } from './optionLabel';
import { RecordPicker } from './RecordPicker';

/** The input for one value of any kind but a list. */
export function FieldInput({ field, value, error, currency, onChange }: FieldInputProps) {
  const { t } = useTranslation();
  const shared = {
    label: label(field.label),
    error,
    withAsterisk: field.isRequired,
    'aria-required': field.isRequired,
  };
  const text = value == null ? '' : String(value);
  const typed = {
    ...shared,
    value: text,
    autoComplete: 'off',
    onChange: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  // An empty input follows the page; a filled one follows its own script.
  const dir = text ? 'auto' : undefined;

  const clearing = {
    allowDeselect: !field.isRequired,
    clearable: !field.isRequired,
    clearButtonProps: { 'aria-label': t('actions.clear') },
  };

  switch (field.type) {
    case 'boolean':
      if (isQuestion(field)) {
        const answers = [
          { value: 'true', label: t('yes') },
          { value: 'false', label: t('no') },
        ];
        return (
          <Select
            {...shared}
            {...clearing}
            data={answers}
            value={text || null}
            onChange={(answer) => onChange(answer && answer === 'true')}
          />
        );
      }
      return (
        <Checkbox
          label={shared.label}
          error={error}
          checked={value === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      );
    case 'choice':
      return (
        <Select
          {...shared}
          data={field.options.map((choice) => ({ value: choice, label: optionLabel(field, choice) }))}
          value={text || null}
          onChange={(choice) => onChange(choice)}
          {...clearing}
        />
      );
    case 'reference':
      return (
        <RecordPicker {...shared} entity={field.entity ?? ''} value={text || null} onChange={(id) => onChange(id)} />
      );
    case 'integer':
    case 'number':
      return <DecimalInput {...shared} value={text} onChange={onChange} />;
    case 'date':
      return <TextInput {...typed} type="date" max="9999-12-31" />;
    case 'longText':
      return <Textarea {...typed} dir={dir} autosize minRows={2} maxRows={12} />;
    case 'money':
      return <MoneyInput {...shared} currency={currency ?? ''} value={text} onChange={onChange} />;
    case 'currency':
      return (
        <Select
          {...shared}
          {...clearing}
          searchable
          autoSelectOnBlur
          data={[...new Set([text, ...Intl.supportedValuesOf('currency')])].filter(Boolean)}
          value={text || null}
          onChange={(code) => onChange(code)}
        />
      );
    case 'email':
      return <TextInput {...typed} inputMode="email" dir="ltr" />;
    case 'phone':
      return <TextInput {...typed} type="tel" dir="ltr" />;
    default:
      if (field.options.length === 0) return <TextInput {...typed} dir={dir} />;
      // A suggestion is shown translated, and stored as its key.
      return (
        <Autocomplete
          openOnFocus={false}
          {...shared}
          data={field.options.map(option)}
          // Otherwise a chosen suggestion would hide the others.
          filter={field.options.includes(text) ? ({ options }) => options : undefined}
          value={field.options.includes(text) ? option(text) : text}
          onChange={(shown) => onChange(field.options.find((key) => option(key) === shown) ?? shown)}
        />
      );
  }
}

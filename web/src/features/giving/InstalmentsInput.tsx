import { useTranslation } from 'react-i18next';
import { DecimalInput } from '@/components/DecimalInput';
import { label } from '@/i18n/labels';
import { useDraft } from '@/records/overrides';
import type { FieldInputProps } from '@/registry/feature';

/** Asks for the number of a recurring pledge's instalments. The API takes none for one, due in full on the first day. */
export default function InstalmentsInput({ field, value, error, onChange }: FieldInputProps) {
  const { t } = useTranslation('giving');
  const frequency = useDraft().valueAt('details.frequency');
  const recurs = !!frequency && frequency !== 'once';
  const text = String(value ?? '');
  return (
    <DecimalInput
      label={label(field.label)}
      required={recurs}
      description={recurs && t('pledge.askInstalments')}
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      value={text}
      error={error}
      onChange={onChange}
    />
  );
}

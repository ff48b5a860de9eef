import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { dayLimits } from '@/i18n/days';
import { option } from '@/i18n/labels';
import { RecordPicker } from '@/records/RecordPicker';
import type { Errors, Terms } from './draft';

const methods = ['transfer', 'card', 'cash', 'cheque', 'online'];

interface Props {
  terms: Terms;
  errors: Errors;
  onChange: (changes: Partial<Terms>) => void;
}

export function TermsFields({ terms, errors, onChange }: Props) {
  const { t } = useTranslation('donations');
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
      <TextInput
        type="date"
        label={t('receivedOn')}
        required
        {...dayLimits}
        value={terms.receivedOn}
        error={errors.receivedOn}
        onChange={({ currentTarget }) => onChange({ receivedOn: currentTarget.value })}
      />
      <NativeSelect
        label={t('method')}
        data={[{ value: '', label: '—' }, ...methods.map((value) => ({ value, label: option(value) }))]}
        value={terms.method ?? ''}
        error={errors.method}
        onChange={({ currentTarget }) => onChange({ method: currentTarget.value || null })}
      />
      <RecordPicker
        entity="funds"
        label={t('fund')}
        value={terms.fundId}
        error={errors.fundId}
        onChange={(fundId) => onChange({ fundId })}
      />
      <RecordPicker
        entity="campaigns"
        label={t('campaign')}
        value={terms.campaignId}
        error={errors.campaignId}
        onChange={(campaignId) => onChange({ campaignId })}
      />
    </SimpleGrid>
  );
}

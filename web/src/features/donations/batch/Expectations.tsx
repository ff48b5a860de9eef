import { Select, SimpleGrid, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { DecimalInput } from '@/components/DecimalInput';
import { MoneyInput } from '@/components/MoneyInput';
import { SectionCard } from '@/components/SectionCard';
import type { Draft, Errors } from './draft';
import { TermsFields } from './TermsFields';

const currencies = Intl.supportedValuesOf('currency');

interface Props {
  draft: Draft;
  errors: Errors;
  onChange: (changes: Partial<Draft>) => void;
}

export function Expectations({ draft, errors, onChange }: Props) {
  const { t } = useTranslation('donations');
  return (
    <SectionCard title={t('batch.head')} description={t('batch.headHint')}>
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
          <DecimalInput
            label={t('batch.expectedCount')}
            required
            inputMode="numeric"
            maxLength={3}
            value={draft.expectedCount}
            error={errors.expectedCount}
            onChange={(expectedCount) => onChange({ expectedCount })}
          />
          <MoneyInput
            label={t('batch.expectedTotal')}
            required
            currency={draft.currency}
            value={draft.expectedTotal}
            error={errors.expectedTotal}
            onChange={(expectedTotal) => expectedTotal !== draft.expectedTotal && onChange({ expectedTotal })}
          />
          <Select
            label={t('currency')}
            required
            searchable
            selectFirstOptionOnChange
            allowDeselect={false}
            data={currencies}
            value={draft.currency || null}
            error={errors.currency}
            onChange={(currency) => onChange({ currency: currency ?? '' })}
          />
        </SimpleGrid>
        <TermsFields
          terms={draft.terms}
          errors={errors}
          onChange={(changes) => onChange({ terms: { ...draft.terms, ...changes } })}
        />
      </Stack>
    </SectionCard>
  );
}

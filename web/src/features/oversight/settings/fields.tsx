import { Select, SimpleGrid, Switch, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { TimeZoneSelect } from '@/components/TimeZoneSelect';
import { i18n } from '@/i18n';
import type { Draft } from './SettingsForm';

type OptionalText = 'nameAr' | 'address' | 'registrationNumber' | 'receiptStatement';

function optionalText({ values, errors, change }: Draft, field: OptionalText) {
  return {
    label: i18n.t(`oversight:fields.${field}`),
    value: values[field] ?? '',
    error: errors[field],
    onChange: ({ currentTarget }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      change({ [field]: currentTarget.value || null }),
  };
}

function currencyOptions(current: string | null) {
  const names = new Intl.DisplayNames(i18n.language, { type: 'currency' });
  const codes = new Set([...(current ? [current] : []), ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((code) => ({ value: code, label: `${code} · ${names.of(code)}` }));
}

export function OrganisationFields({ draft }: { draft: Draft }) {
  const { t } = useTranslation(['oversight', 'common']);
  const { values, errors, change } = draft;
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }}>
      <TextInput
        label={t('fields.nameEn')}
        required
        dir="auto"
        value={values.nameEn}
        error={errors.nameEn}
        onChange={({ currentTarget }) => change({ nameEn: currentTarget.value })}
      />
      <TextInput dir="rtl" lang="ar" {...optionalText(draft, 'nameAr')} />
      <TimeZoneSelect
        description={t('settings.timezoneHint')}
        value={values.timezone}
        error={errors.timezone}
        onChange={(timezone) => change({ timezone })}
      />
      <Select
        label={t('fields.currency')}
        description={t('settings.currencyHint')}
        searchable
        clearable
        clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
        nothingFoundMessage={t('common:noMatches')}
        comboboxProps={{ keepMounted: false }}
        data={currencyOptions(values.currency)}
        value={values.currency}
        error={errors.currency}
        onChange={(currency) => change({ currency })}
      />
    </SimpleGrid>
  );
}

export function ReceiptFields({ draft }: { draft: Draft }) {
  const { t } = useTranslation('oversight');
  return (
    <>
      <Textarea rows={2} resize="vertical" {...optionalText(draft, 'address')} />
      <TextInput {...optionalText(draft, 'registrationNumber')} />
      <Textarea
        rows={3}
        resize="vertical"
        description={t('settings.receiptStatementHint')}
        {...optionalText(draft, 'receiptStatement')}
      />
    </>
  );
}

interface RuleProps {
  draft: Draft;
  rule: 'allowSelfApproval' | 'projectManagersAssignMembers' | 'requireMfa';
  /** Why the caller may not change it, if so. */
  lockedBecause?: string;
}

export function RuleSwitch({ draft, rule, lockedBecause }: RuleProps) {
  const { t } = useTranslation('oversight');
  return (
    <Switch
      label={t(`fields.${rule}`)}
      description={
        <>
          {t(`settings.${rule}Hint`)} <b>{lockedBecause}</b>
        </>
      }
      styles={{ label: { color: 'inherit' } }}
      disabled={lockedBecause !== undefined}
      checked={draft.values[rule]}
      onChange={({ currentTarget }) => draft.change({ [rule]: currentTarget.checked })}
    />
  );
}

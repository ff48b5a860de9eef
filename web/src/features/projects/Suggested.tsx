import { useTranslation } from 'react-i18next';
import type { Field } from '@/api/records';
import { option } from '@/i18n/labels';
import { useAccess } from '@/session/access';

/** Free text, which is translated only where it is one of the field's suggestions. */
function Suggested({ fields, name, value }: { fields: Field[] | undefined; name: string; value: string }) {
  const isSuggestion = fields?.find(({ key }) => key === name)?.options.includes(value);
  return <bdi>{isSuggestion ? option(value) : value}</bdi>;
}

export function Category({ value }: { value: string | null }) {
  const { t } = useTranslation('projects');
  const expenses = useAccess()
    .entity('projects')
    ?.tables.find(({ key }) => key === 'expenses');
  // The shared word names one employee, as a profile.
  if (value === 'staff') return t('spending.staff');
  return <Suggested fields={expenses?.fields} name="category" value={value ?? t('spending.noCategory')} />;
}

export function ProjectStatus({ value }: { value: string }) {
  const fields = useAccess()
    .entity('projects')
    ?.scopes.flatMap((scope) => scope.fields);
  return <Suggested fields={fields} name="status" value={value} />;
}

import { Alert, Anchor } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Page, Schemas } from '@/api/types';
import { isKeyOf } from '@/i18n/text';
import { useDraft } from '@/records/overrides';
import { recordPath } from '@/records/paths';
import en from './locales/en';

const compared = {
  profile: ['kind', 'firstName', 'lastName', 'organizationName'],
  contacts: ['email', 'phone', 'address'],
};

/** While a donor is being added, names those on file who may be the same. It stops nothing. */
export default function LookalikeHint() {
  const { t } = useTranslation('donors');
  const { valueAt, fill } = useDraft();
  const typed = Object.entries(compared).flatMap(([scope, keys]) =>
    keys.map((key) => [key, String(valueAt(`${scope}.${key}`) ?? '').trim()]).filter(([, text]) => text),
  );
  const [asked] = useDebouncedValue(String(new URLSearchParams(typed)), 400);
  const query = Object.fromEntries(new URLSearchParams(asked));
  const isNewAndNamed = fill !== undefined && !!(query.lastName || query.organizationName);
  const found = useQuery({
    // Not under `records`: a refresh after saving would find the new donor itself.
    queryKey: ['lookalikes', asked],
    enabled: isNewAndNamed,
    placeholderData: keepPreviousData,
    gcTime: 0,
    queryFn: async ({ signal }) => {
      const options = { query: { ...query, limit: 3 }, signal };
      return (await callPath<Page<Schemas['Lookalike']>>('GET', ['donors', 'lookalikes'], options)).data.data;
    },
  });
  if (!isNewAndNamed || !found.data?.length) return null;
  return (
    <Alert data-wide role="status" color="yellow" title={t('known.title')} icon={<IconAlertTriangle aria-hidden />}>
      {found.data.map(({ donor, matches }) => (
        <div key={donor.id}>
          <Anchor href={recordPath('donors', donor.id)} target="_blank" inherit fw={600} underline="always">
            <bdi>{donor.name}</bdi>
          </Anchor>
          {' · '}
          {matches.map((match) => (isKeyOf(en.matches, match) ? t(`matches.${match}`) : match)).join(' · ')}
        </div>
      ))}
      {t('known.hint')}
    </Alert>
  );
}

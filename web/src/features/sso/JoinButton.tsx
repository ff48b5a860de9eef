import { Button, Divider } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, publicApi } from '@/api/client';
import type { Schemas } from '@/api/types';
import { TripError } from './TripError';
import { leaveFor } from './trip';

interface Props {
  token: string;
  invitation: Schemas['Invitation'];
}

/** Accepts an invite through the tenant's provider. It stands in the invite's form, and reads a newcomer's name there. */
export default function JoinButton({ token, invitation: { tenantId, hasAccount } }: Props) {
  const { t, i18n } = useTranslation('sso');
  const start = useMutation({
    mutationFn: (names: { firstName?: string; lastName?: string }) => {
      const invite = { token, ...names, preferredLang: i18n.language === 'ar' ? 'ar' : 'en' } as const;
      return leaveFor(
        (hasAccount ? api : publicApi).POST('/api/v1/auth/sso/start', { body: { org: tenantId, invite } }),
      );
    },
  });

  function join(form: HTMLFormElement | null) {
    const inputs = [...(form?.querySelectorAll<HTMLInputElement>('[name=firstName], [name=lastName]') ?? [])];
    if (inputs.every((input) => input.reportValidity())) {
      start.mutate(Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
    }
  }

  return (
    <>
      <TripError error={start.error} />
      <Button
        variant="default"
        size="md"
        h="auto"
        py="sm"
        styles={{ label: { whiteSpace: 'normal', lineHeight: 1.25 } }}
        loading={start.isPending}
        onClick={({ currentTarget }) => join(currentTarget.form)}
      >
        {t('join.action')}
      </Button>
      <Divider label={t(hasAccount ? 'join.or' : 'join.orPassword')} />
    </>
  );
}

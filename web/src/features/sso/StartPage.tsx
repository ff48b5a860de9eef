import { Anchor, Button, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useLocation, useSearchParams } from 'react-router';
import { publicApi } from '@/api/client';
import { withFormValues } from '@/components/formValues';
import { Doorway } from '@/session/Doorway';
import { useSession } from '@/session/store';
import { recall } from '@/storage/remembered';
import { TripError } from './TripError';
import { lastCode, leaveFor } from './trip';

export default function StartPage() {
  const { t } = useTranslation('sso');
  const { user, memberships, tenantId } = useSession();
  const named = useSearchParams()[0].get('org');
  const { state } = useLocation();
  const start = useMutation({
    mutationFn: (read: (name: string) => string) =>
      leaveFor(publicApi.POST('/api/v1/auth/sso/start', { body: { org: read('org') } }), state?.from),
  });
  // People keep the link as a bookmark.
  const isThere = memberships.some((membership) => membership.tenantId === tenantId && membership.code === named);
  if (user && isThere) return <Navigate to={state?.from ?? '/'} replace />;

  return (
    <Doorway title={t('start.title')} lead={t('start.lead')}>
      <form onSubmit={withFormValues(start.mutate)}>
        <Stack>
          <TripError error={start.error} />
          <TextInput
            name="org"
            dir="ltr"
            label={t('start.code')}
            description={t('start.codeHint')}
            defaultValue={named ?? recall(lastCode) ?? ''}
            size="md"
            maxLength={60}
            autoCapitalize="none"
            spellCheck={false}
            required
            withAsterisk={false}
            autoFocus
          />
          <Button type="submit" size="md" mt="xs" loading={start.isPending}>
            {t('start.submit')}
          </Button>
        </Stack>
      </form>
      <Anchor component={Link} to="/sign-in" state={state} size="sm">
        {t('start.withPassword')}
      </Anchor>
    </Doorway>
  );
}

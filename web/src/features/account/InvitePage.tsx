import { Alert, Button, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { lazy, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { publicApi, unwrap } from '@/api/client';
import { statusOf } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { withFormValues } from '@/components/formValues';
import { notifyError } from '@/components/notify';
import { Loaded } from '@/components/states';
import { fieldErrors } from '@/i18n/errors';
import { tenantName } from '@/i18n/labels';
import { afterTexts } from '@/registry/withTexts';
import { Doorway } from '@/session/Doorway';
import { getSession, useSession } from '@/session/store';
import { isSignedInAs, join } from './join';
import { PasswordField } from './PasswordField';
import { SignInError } from './SignInError';

const JoinButton = afterTexts(lazy(() => import('@/features/sso/JoinButton')));

function DeadEnd({ title, lead }: { title: string; lead: string }) {
  const { t } = useTranslation('account');
  return (
    <Doorway title={title} lead={lead}>
      <Button component={Link} to="/" size="md">
        {t('invite.carryOn')}
      </Button>
    </Doorway>
  );
}

export default function InvitePage() {
  const { t } = useTranslation('account');
  // The token travels in the fragment, which no server log or Referer header sees.
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
  const inspected = useQuery({
    queryKey: ['invitation', token],
    queryFn: () => unwrap(publicApi.POST('/api/v1/invites/inspect', { body: { token } })),
  });
  if (statusOf(inspected.error) === 400) return <DeadEnd title={t('invite.invalid')} lead={t('invite.invalidHint')} />;
  return (
    <Loaded query={inspected} isPage>
      {(invitation) =>
        invitation.isAccepted ? (
          <DeadEnd
            title={t('invite.accepted')}
            lead={t('invite.acceptedHint', { organisation: tenantName(invitation) })}
          />
        ) : (
          <InviteForm token={token} invitation={invitation} />
        )
      }
    </Loaded>
  );
}

/** The way in through the tenant's provider, if it has one. */
function ProviderOption({ token, invitation }: { token: string; invitation: Schemas['Invitation'] }) {
  const query = { org: invitation.tenantId };
  const offer = useQuery({
    queryKey: ['sso-offer', query],
    queryFn: () => unwrap(publicApi.GET('/api/v1/auth/sso/provider', { params: { query } })),
  });
  return <Suspense>{offer.data?.kind && <JoinButton token={token} invitation={invitation} />}</Suspense>;
}

const steps = {
  newcomer: { lead: 'invite.leadNew', submit: 'invite.create' },
  signedOut: { lead: 'invite.leadExisting', submit: 'invite.signIn' },
  signedIn: { lead: 'invite.leadSignedIn', submit: 'invite.accept' },
} as const;

function InviteForm({ token, invitation }: { token: string; invitation: Schemas['Invitation'] }) {
  const { t } = useTranslation('account');
  const { user, epoch } = useSession();
  const { email, hasAccount } = invitation;
  const step = isSignedInAs(invitation) ? 'signedIn' : hasAccount ? 'signedOut' : 'newcomer';
  const accept = useMutation({
    mutationFn: (read: (name: string) => string) =>
      join(token, invitation, read).catch((error: unknown) => {
        // Signing in has started the page afresh, so this form is no longer there to say it.
        if (getSession().epoch !== epoch) notifyError(error);
        throw error;
      }),
  });
  const errors = fieldErrors(accept.error);
  const name = { size: 'md', required: true, withAsterisk: false, maxLength: 100 };

  return (
    <Doorway title={t('invite.title', { organisation: tenantName(invitation) })} lead={t(steps[step].lead, { email })}>
      <form onSubmit={withFormValues(accept.mutate)}>
        <Stack>
          {user && step !== 'signedIn' && (
            <Alert color="yellow">{t('invite.otherAccount', { email: user.email })}</Alert>
          )}
          <SignInError error={accept.error} fields={['firstName', 'lastName', 'password']} />
          {step !== 'signedIn' && (
            <TextInput label={t('email')} size="md" variant="filled" value={email} autoComplete="username" readOnly />
          )}
          {step === 'newcomer' && (
            <>
              <SimpleGrid cols={2}>
                <TextInput
                  {...name}
                  name="firstName"
                  label={t('firstName')}
                  autoComplete="given-name"
                  error={errors.firstName}
                />
                <TextInput
                  {...name}
                  name="lastName"
                  label={t('lastName')}
                  autoComplete="family-name"
                  error={errors.lastName}
                />
              </SimpleGrid>
              <ProviderOption token={token} invitation={invitation} />
              <PasswordField
                autoComplete="new-password"
                description={t('invite.passwordHint')}
                error={errors.password}
              />
            </>
          )}
          {step === 'signedIn' && <ProviderOption token={token} invitation={invitation} />}
          {step === 'signedOut' && <PasswordField autoComplete="current-password" />}
          <Button type="submit" size="md" mt="xs" loading={accept.isPending}>
            {t(steps[step].submit)}
          </Button>
        </Stack>
      </form>
    </Doorway>
  );
}

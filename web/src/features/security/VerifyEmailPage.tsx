import { Anchor, Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Navigate, useLocation } from 'react-router';
import { api } from '@/api/client';
import { hasCode } from '@/api/errors';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifyError } from '@/components/notify';
import { signOut } from '@/session/actions';
import { Doorway } from '@/session/Doorway';
import { useSession } from '@/session/store';
import { Outcome } from './Outcome';
import { useLinkToken } from './queries';

export default function VerifyEmailPage() {
  const token = useLinkToken();
  const { pathname, hash } = useLocation();
  const { user } = useSession();
  if (!user) return <Navigate to="/sign-in" replace state={{ from: pathname + hash }} />;
  return <Verification key={token} token={token} email={user.email} here={pathname + hash} />;
}

function Verification({ token, email, here }: { token: string; email: string; here: string }) {
  const { t } = useTranslation('security');
  const verify = useMutation({ mutationFn: () => api.POST('/api/v1/auth/email/verify', { body: { token } }) });
  if (verify.isSuccess) {
    return <Outcome title={t('verify.done')} lead={t('verify.doneLead', { email })} to="/" action={t('continue')} />;
  }
  if (!token || hasCode(verify.error, 'LINK_INVALID')) {
    return (
      <Outcome
        title={t('link.invalid')}
        lead={t('verify.invalidLead', { email })}
        to="/account"
        action={t('link.again')}
      />
    );
  }
  return (
    <Doorway title={t('verify.title')} lead={t('verify.lead', { email })}>
      <ErrorAlert error={verify.error} />
      <Button size="md" loading={verify.isPending} onClick={() => verify.mutate()}>
        {t('verify.confirm')}
      </Button>
      <Anchor component="button" size="sm" me="auto" onClick={() => signOut(here).catch(notifyError)}>
        {t('verify.otherAccount')}
      </Anchor>
    </Doorway>
  );
}

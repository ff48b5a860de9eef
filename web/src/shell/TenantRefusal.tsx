import { Button } from '@mantine/core';
import { IconPlayerPause, IconRefresh, IconShieldLock, IconUserOff, IconUsers } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { hasCode } from '@/api/errors';
import type { Profile } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { notifyError } from '@/components/notify';
import { ErrorState } from '@/components/states';
import { option } from '@/i18n/labels';
import { switchProfile } from '@/session/actions';

const refusals = [
  { code: 'TENANT_INACTIVE', text: 'suspended', icon: IconPlayerPause },
  { code: 'USER_INACTIVE', text: 'deactivated', icon: IconUserOff },
  { code: 'NOT_A_MEMBER', text: 'notMember', icon: IconUserOff },
] as const;

function FactorRequired() {
  const { t } = useTranslation(['account', 'common']);
  const { pathname, search } = useLocation();
  return (
    <EmptyState isPage icon={IconShieldLock} title={t('factorRequired.title')} description={t('factorRequired.hint')}>
      <Button component={Link} to="/account/two-step" state={{ from: pathname + search }}>
        {t('factorRequired.setUp')}
      </Button>
      <Button component={Link} to="/organisations" variant="default">
        {t('common:shell.chooseOrganisation')}
      </Button>
    </EmptyState>
  );
}

/** Says why the open tenant has no access profile to offer. */
export function TenantRefusal({ error, onRetry }: { error: unknown; onRetry: () => unknown }) {
  const { t } = useTranslation();
  if (hasCode(error, 'UNKNOWN_CONTRACT')) {
    return (
      <EmptyState
        isPage
        icon={IconRefresh}
        title={t('states.unknownContract')}
        description={t('states.unknownContractHint')}
      >
        <Button onClick={() => location.reload()}>{t('actions.reload')}</Button>
      </EmptyState>
    );
  }
  if (hasCode(error, 'MFA_REQUIRED')) return <FactorRequired />;
  const refusal = refusals.find(({ code }) => hasCode(error, code));
  if (!refusal) return <ErrorState isPage error={error} onRetry={onRetry} />;
  return (
    <EmptyState
      isPage
      icon={refusal.icon}
      title={t(`states.${refusal.text}`)}
      description={t(`states.${refusal.text}Hint`)}
    >
      <Button component={Link} to="/organisations">
        {t('shell.chooseOrganisation')}
      </Button>
      <Button variant="default" onClick={onRetry}>
        {t('actions.retry')}
      </Button>
    </EmptyState>
  );
}

export function ChooseProfile({ profiles }: { profiles: Profile[] }) {
  const { t } = useTranslation();
  return (
    <EmptyState isPage icon={IconUsers} title={t('states.otherProfile')} description={t('states.otherProfileHint')}>
      {profiles.map((profile) => (
        <Button key={profile} onClick={() => switchProfile(profile).catch(notifyError)}>
          {option(profile)}
        </Button>
      ))}
    </EmptyState>
  );
}

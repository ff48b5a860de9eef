import { Anchor, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useParams } from 'react-router';
import { LoadingState } from '@/components/states';
import { Doorway } from '@/session/Doorway';
import { useSession } from '@/session/store';
import { TripError } from './TripError';
import { comeBack } from './trip';
import { wantedPage } from './wantedPage';

export default function ReturnPage() {
  const { t } = useTranslation('sso');
  const { org = '' } = useParams();
  const { user } = useSession();
  const back = useQuery({ queryKey: ['sso-return'], queryFn: () => comeBack(org), retry: false });
  if (back.data) return <Navigate to={back.data} replace />;
  if (!back.error) return <LoadingState />;

  const state = { from: wantedPage() };
  return (
    <Doorway title={t('failed.title')} lead={t('failed.lead')}>
      <TripError error={back.error} />
      <Button
        component={Link}
        to={user ? '/account' : `/sso?${new URLSearchParams({ org })}`}
        state={state}
        size="md"
        replace
      >
        {t(user ? 'failed.toAccount' : 'failed.again')}
      </Button>
      {!user && (
        <Anchor component={Link} to="/sign-in" state={state} size="sm" replace>
          {t('start.withPassword')}
        </Anchor>
      )}
    </Doorway>
  );
}

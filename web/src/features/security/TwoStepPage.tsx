import { Box, Button, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useLocation } from 'react-router';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useSession } from '@/session/store';
import { FactorCard } from './FactorCard';
import { useSecurity } from './queries';

/** Where someone is sent whose organisation requires a second factor. */
export default function TwoStepPage() {
  const { t } = useTranslation('security');
  const { state } = useLocation();
  const query = useSecurity();
  if (useSession().isBound) return <Navigate to="/account" replace />;
  return (
    <Box maw={720}>
      <PageHeader title={t('factor.pageTitle')} description={t('factor.pageLead')} />
      <Loaded query={query}>
        {(security) => (
          <Stack>
            <FactorCard security={security} />
            {security.hasSecondFactor && (
              <Button component={Link} to={state?.from ?? '/'} me="auto">
                {t('continue')}
              </Button>
            )}
          </Stack>
        )}
      </Loaded>
    </Box>
  );
}

import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { hasCode } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { notifyError } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { tenantName } from '@/i18n/labels';
import { signOut } from '@/session/actions';
import { Standing } from './Standing';
import { TripError } from './TripError';
import { leaveFor } from './trip';
import { UnlinkButton } from './UnlinkButton';

function OwnLink({ entry, reload }: { entry: Schemas['OwnSsoLink']; reload: () => Promise<unknown> }) {
  const { t } = useTranslation('sso');
  const params = { path: { tenantId: entry.tenantId } };
  const start = useMutation({
    mutationFn: () => leaveFor(api.POST('/api/v1/auth/sso/links/{tenantId}/start', { params, body: {} })),
  });
  return (
    <>
      <Group justify="space-between" wrap="nowrap" role="group" aria-label={tenantName(entry)}>
        <Box miw={0}>
          <Text fw={600}>
            <bdi>{tenantName(entry)}</bdi>
          </Text>
          <Standing standing={entry} />
        </Box>
        {entry.link ? (
          <UnlinkButton
            warning={t('unlink.own')}
            unlink={() => api.DELETE('/api/v1/auth/sso/links/{tenantId}', { params }).then(() => reload())}
          />
        ) : (
          <Button variant="light" flex="none" loading={start.isPending} onClick={() => start.mutate()}>
            {t('link.action')}
          </Button>
        )}
      </Group>
      <TripError error={start.error} />
      {hasCode(start.error, 'SSO_SIGN_IN_AGAIN') && (
        <Button ms="auto" onClick={() => signOut('/account').catch(notifyError)}>
          {t('link.signInAgain')}
        </Button>
      )}
    </>
  );
}

export default function LinksCard() {
  const { t } = useTranslation('sso');
  const links = useQuery({
    queryKey: ['sso-links'],
    queryFn: () => unwrap(api.GET('/api/v1/auth/sso/links', { params: { query: { limit: 200 } } })),
  });
  if (links.isPending || links.data?.data.length === 0) return null;
  if (hasCode(links.error, 'SESSION_BOUND')) return <SectionCard title={t('title')} description={t('link.bound')} />;
  return (
    <SectionCard title={t('title')} description={t('link.hint')}>
      <Loaded query={links}>
        {({ data }) => (
          <Stack>
            {data.map((entry) => (
              <OwnLink key={entry.tenantId} entry={entry} reload={links.refetch} />
            ))}
          </Stack>
        )}
      </Loaded>
    </SectionCard>
  );
}

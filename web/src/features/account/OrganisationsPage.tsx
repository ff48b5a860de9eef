import { Badge, Box, Card, Group, SimpleGrid, Text } from '@mantine/core';
import { IconBuildingCommunity, IconChevronRight } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { EmptyState } from '@/components/EmptyState';
import { Initials } from '@/components/Initials';
import { notifyError } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import classes from '@/components/Tile.module.css';
import { option, tenantName } from '@/i18n/labels';
import { enterTenant } from '@/session/actions';
import { useSession } from '@/session/store';

export default function OrganisationsPage() {
  const { t } = useTranslation(['account', 'common']);
  const { memberships, user } = useSession();
  const { state } = useLocation();
  if (memberships.length === 0) {
    const hint = t(user?.isPlatformAdmin ? 'organisations.noneHintPlatform' : 'organisations.noneHint');
    return <EmptyState isPage icon={IconBuildingCommunity} title={t('organisations.none')} description={hint} />;
  }
  return (
    <>
      <PageHeader title={t('common:shell.chooseOrganisation')} description={t('organisations.lead')} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {memberships.map((membership) => (
          <Card
            key={membership.tenantId}
            component="button"
            className={classes.tile}
            onClick={() => enterTenant(membership.tenantId, state?.from).catch(notifyError)}
          >
            <Group wrap="nowrap" w="100%">
              <Initials name={tenantName(membership)} size={48} />
              <Box flex={1} miw={0}>
                <Text fw={600}>{tenantName(membership)}</Text>
                <Text size="sm" c="dimmed">
                  {membership.profiles.map(option).join(' · ')}
                </Text>
              </Box>
              {!membership.isActive && <Badge color="gray">{t('organisations.unavailable')}</Badge>}
              <IconChevronRight size={18} className="mirror-in-rtl" aria-hidden />
            </Group>
          </Card>
        ))}
      </SimpleGrid>
    </>
  );
}

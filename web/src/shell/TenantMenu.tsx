import { Box, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconCheck, IconSelector } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Logo } from '@/components/Logo';
import { notifyError } from '@/components/notify';
import { option, tenantName } from '@/i18n/labels';
import { useOptionalAccess } from '@/session/access';
import { enterTenant, switchProfile } from '@/session/actions';
import { useSession } from '@/session/store';
import classes from './Shell.module.css';

const tick = (isChosen: boolean) => isChosen && <IconCheck size={16} aria-hidden />;

/** Names the open organisation and profile, and switches either. */
export function TenantMenu() {
  const { t } = useTranslation();
  const { memberships, tenantId, viewAs } = useSession();
  const profile = useOptionalAccess()?.profile;
  const tenant = profile?.tenant ?? memberships.find((membership) => membership.tenantId === tenantId);
  const membership = profile?.membership;

  return (
    <Menu position="bottom-start" width={300}>
      <Menu.Target>
        <UnstyledButton
          className={classes.menuButton}
          me="auto"
          disabled={viewAs !== null}
          title={t('shell.switchOrganisation')}
        >
          <Logo size={32} />
          <Box miw={0}>
            <Text size="sm" fw={650} lh={1.3} truncate>
              {tenant ? tenantName(tenant) : t('product')}
            </Text>
            {membership && (
              <Text size="xs" c="dimmed" lh={1.3} truncate>
                {membership.memberId ? option(membership.activeProfile) : t('shell.asPlatformAdmin')}
              </Text>
            )}
          </Box>
          {!viewAs && <IconSelector size={16} aria-hidden />}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        {membership && membership.profiles.length > 1 && (
          <>
            <Menu.Label>{t('shell.profile')}</Menu.Label>
            {membership.profiles.map((offered) => (
              <Menu.Item
                key={offered}
                aria-current={offered === membership.activeProfile}
                rightSection={tick(offered === membership.activeProfile)}
                onClick={() => switchProfile(offered).catch(notifyError)}
              >
                {option(offered)}
              </Menu.Item>
            ))}
            <Menu.Divider />
          </>
        )}
        <Menu.Label>{t('shell.switchOrganisation')}</Menu.Label>
        {memberships.slice(0, 8).map((offered) => (
          <Menu.Item
            key={offered.tenantId}
            aria-current={offered.tenantId === tenantId}
            rightSection={tick(offered.tenantId === tenantId)}
            onClick={() => enterTenant(offered.tenantId).catch(notifyError)}
          >
            {tenantName(offered)}
          </Menu.Item>
        ))}
        <Menu.Item component={Link} to="/organisations" c="dimmed">
          {t('shell.allOrganisations')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

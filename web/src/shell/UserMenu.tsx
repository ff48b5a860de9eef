import { Menu, Text, UnstyledButton } from '@mantine/core';
import { IconLanguage, IconLogout, IconSettings } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Initials } from '@/components/Initials';
import { notifyError } from '@/components/notify';
import { languages } from '@/i18n';
import { userName } from '@/i18n/labels';
import { changeLanguage, signOut } from '@/session/actions';
import { useSession } from '@/session/store';
import classes from './Shell.module.css';

export function UserMenu() {
  const { t, i18n } = useTranslation();
  const { user, viewAs } = useSession();
  if (!user) return null;
  const otherLanguage = i18n.language === 'ar' ? 'en' : 'ar';

  return (
    <Menu position="bottom-end" width={240}>
      <Menu.Target>
        <UnstyledButton
          className={classes.menuButton}
          flex="none"
          aria-label={`${t('shell.userMenu')}: ${userName(user)}`}
        >
          <Initials name={userName(user)} size={32} />
          <Text size="sm" fw={500} maw={200} visibleFrom="sm" truncate>
            {userName(user)}
          </Text>
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label style={{ overflowWrap: 'anywhere' }}>{user.email}</Menu.Label>
        {!viewAs && (
          <Menu.Item component={Link} to="/account" leftSection={<IconSettings size={16} aria-hidden />}>
            {t('shell.account')}
          </Menu.Item>
        )}
        <Menu.Item
          lang={otherLanguage}
          leftSection={<IconLanguage size={16} aria-hidden />}
          onClick={() => changeLanguage(otherLanguage).catch(notifyError)}
        >
          {languages[otherLanguage]}
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item
          leftSection={<IconLogout size={16} className="mirror-in-rtl" aria-hidden />}
          onClick={() => signOut().catch(notifyError)}
        >
          {t('shell.signOut')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

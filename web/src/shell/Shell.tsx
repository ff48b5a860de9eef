import { AppShell, Burger, Group } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { Suspense, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { Outlet, useLocation } from 'react-router';
import { LoadingState } from '@/components/states';
import { TimeZoneContext } from '@/i18n/format';
import { AccessContext } from '@/session/access';
import { useSession } from '@/session/store';
import { useAccessQuery } from '@/session/useAccessQuery';
import { Navigation } from './Navigation';
import classes from './Shell.module.css';
import { TenantMenu } from './TenantMenu';
import { UserMenu } from './UserMenu';
import { ViewAsBanner } from './ViewAsBanner';

const barHeight = 60;
const bannerHeight = 52;

/** Starts each new page at its top, for the eye and for the keyboard. */
function useFocusOnNewPage() {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    window.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [pathname]);
  return main;
}

export function Shell() {
  const { t } = useTranslation();
  const { viewAs } = useSession();
  const accessQuery = useAccessQuery();
  const [isMenuOpen, menu] = useDisclosure();
  const main = useFocusOnNewPage();
  useHotkeys([['Escape', menu.close, { preventDefault: false }]]);

  return (
    <AccessContext value={accessQuery.access}>
      <TimeZoneContext value={accessQuery.access?.profile.tenant.timezone}>
        <AppShell
          header={{ height: barHeight + (viewAs ? bannerHeight : 0) }}
          navbar={{ width: 248, breakpoint: 'sm', collapsed: { mobile: !isMenuOpen } }}
          padding={{ base: 'md', md: 'xl' }}
        >
          <AppShell.Header>
            <a href="#content" className={classes.skip}>
              {t('shell.skip')}
            </a>
            {viewAs && <ViewAsBanner name={viewAs.label} height={bannerHeight} />}
            <Group h={barHeight} px="md" gap="xs" wrap="nowrap">
              <Burger
                opened={isMenuOpen}
                onClick={menu.toggle}
                hiddenFrom="sm"
                size="sm"
                aria-label={t('shell.menu')}
                aria-expanded={isMenuOpen}
              />
              <TenantMenu />
              <UserMenu />
            </Group>
          </AppShell.Header>
          <AppShell.Navbar className={classes.navbar} aria-label={t('shell.navigation')} mod={{ open: isMenuOpen }}>
            <Navigation onNavigate={menu.close} />
          </AppShell.Navbar>
          <AppShell.Main id="content" ref={main} tabIndex={-1} className={classes.main}>
            <div className={classes.page}>
              <Suspense fallback={<LoadingState />}>
                <Outlet context={accessQuery} />
              </Suspense>
            </div>
          </AppShell.Main>
        </AppShell>
      </TimeZoneContext>
    </AccessContext>
  );
}

import { IconHome } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { NavLink, useLocation } from 'react-router';
import type { NavItem } from '@/registry/feature';
import { byOrder, features } from '@/registry/features';
import { useOptionalAccess } from '@/session/access';
import { useSession } from '@/session/store';
import { NavSection } from './NavSection';
import classes from './Shell.module.css';

/** Modules come before all of these. */
const lastSections: unknown[] = ['setup', 'administration', 'oversight', 'platform'];

export function Navigation({ onNavigate }: { onNavigate: () => void }) {
  const { t } = useTranslation();
  const access = useOptionalAccess();
  const { user, viewAs } = useSession();
  const { pathname } = useLocation();
  const items = features
    .flatMap((feature) => [
      ...((access && feature.nav?.(access)) || []),
      ...((user && !viewAs && feature.accountNav?.(user)) || []),
    ])
    .sort((a, b) => lastSections.indexOf(a.section) - lastSections.indexOf(b.section) || byOrder(a, b));
  const headingOf = ({ section }: NavItem) => (typeof section === 'string' ? t(`sections.${section}`) : section.label);

  const link = (item: Omit<NavItem, 'section'>) => (
    <NavLink
      key={item.to}
      to={item.to}
      end={items.some((other) => other.to.startsWith(`${item.to}/`))}
      className={classes.link}
      onClick={onNavigate}
    >
      <item.icon size={18} stroke={1.7} aria-hidden />
      {item.label}
    </NavLink>
  );
  return (
    <>
      {link({ to: '/', label: t('shell.home'), icon: IconHome })}
      {[...new Set(items.map(headingOf))].map((heading) => {
        const within = items.filter((item) => headingOf(item) === heading);
        return (
          <NavSection
            key={heading}
            heading={heading}
            isFolding={within[0]?.section === 'setup'}
            holdsCurrentPage={within.some(({ to }) => pathname.startsWith(to))}
          >
            {within.map(link)}
          </NavSection>
        );
      })}
    </>
  );
}

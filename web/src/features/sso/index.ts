import { IconLogin2 } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

const isOwner = (access: Access) => access.administration.canActAsOwner;

export default {
  publicRoutes: [
    { path: '/sso', page: lazy(() => import('./StartPage')) },
    { path: '/sso/return/:org', page: lazy(() => import('./ReturnPage')) },
  ],
  routes: [{ path: '/single-sign-on', page: lazy(() => import('./SettingsPage')), allow: isOwner }],
  nav: (access) =>
    isOwner(access)
      ? [{ to: '/single-sign-on', label: i18n.t('sso:title'), icon: IconLogin2, section: 'administration', order: 95 }]
      : [],
  accountCards: [{ key: 'sso', card: lazy(() => import('./LinksCard')), order: 50 }],
} satisfies Feature;

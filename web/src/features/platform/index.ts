import { IconBuildings, IconUsersGroup } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';

const allow = (user: Schemas['AccountUser']) => user.isPlatformAdmin;

export default {
  accountRoutes: [
    { path: '/platform', page: lazy(() => import('./TenantsPage')), allow },
    { path: '/platform/users', page: lazy(() => import('./UsersPage')), allow },
  ],
  accountNav: (user) =>
    allow(user)
      ? [
          { to: '/platform', label: i18n.t('platform:tenants.title'), icon: IconBuildings, section: 'platform' },
          { to: '/platform/users', label: i18n.t('platform:users.title'), icon: IconUsersGroup, section: 'platform' },
        ]
      : [],
} satisfies Feature;

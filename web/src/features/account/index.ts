import { lazy } from 'react';
import type { Feature } from '@/registry/feature';

export default {
  publicRoutes: [
    { path: '/sign-in', page: lazy(() => import('./SignInPage')) },
    { path: '/invite', page: lazy(() => import('./InvitePage')) },
  ],
  accountRoutes: [
    { path: '/organisations', page: lazy(() => import('./OrganisationsPage')) },
    { path: '/account', page: lazy(() => import('./AccountPage')) },
  ],
} satisfies Feature;

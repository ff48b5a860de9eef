import { lazy } from 'react';
import type { Feature } from '@/shell/feature';

export default {
  publicRoutes: [{ path: '/sign-in', page: lazy(() => import('./SignInPage')) }],
  accountRoutes: [{ path: '/organisations', page: lazy(() => import('./OrganisationsPage')) }],
} satisfies Feature;

import { IconProgressCheck } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import { jobKinds } from './kinds';

export default {
  routes: [{ path: '/jobs', page: lazy(() => import('./JobsPage')) }],
  nav: (access) =>
    Object.values(jobKinds()).some(({ allow }) => allow(access))
      ? [{ to: '/jobs', label: i18n.t('jobs:title'), icon: IconProgressCheck, section: 'oversight', order: 96 }]
      : [],
} satisfies Feature;

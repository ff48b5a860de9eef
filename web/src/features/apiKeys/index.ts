import { IconKey } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';

export default {
  routes: [{ path: '/api-keys', page: lazy(() => import('./KeysPage')) }],
  // Other members rarely need one, and find the page from their account's.
  nav: (access) =>
    access.isManager
      ? [{ to: '/api-keys', label: i18n.t('apiKeys:title'), icon: IconKey, section: 'administration', order: 70 }]
      : [],
  accountCards: [{ key: 'api-keys', card: lazy(() => import('./AccountCard')), order: 90 }],
} satisfies Feature;

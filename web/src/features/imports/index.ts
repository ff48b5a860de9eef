import { IconFileImport } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

const allow = (access: Access) => access.importable.length > 0;

export default {
  routes: [
    { path: '/imports', page: lazy(() => import('./ImportsPage')), allow },
    {
      path: '/imports/roster',
      page: lazy(() => import('./roster/RosterPage')),
      allow: (access) => access.importable.includes('students'),
    },
    { path: '/imports/:entity', page: lazy(() => import('./sheet/SheetPage')), allow },
  ],
  nav: (access) =>
    allow(access)
      ? [{ to: '/imports', label: i18n.t('imports:title'), icon: IconFileImport, section: 'administration', order: 90 }]
      : [],
} satisfies Feature;

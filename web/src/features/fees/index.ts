import { IconReceipt } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

const reads = (access: Access) => access.canRead('students', 'financial');
// A family finds what it owes on the home page.
const allow = (access: Access) => reads(access) && access.profile.experience !== 'family';
const title = () => i18n.t('fees:title');

export default {
  routes: [
    { path: '/fees', page: lazy(() => import('./FeesPage')), allow },
    {
      path: '/fees/new',
      page: lazy(() => import('./BatchPage')),
      allow: (access) => access.canWrite('students', 'financial'),
    },
    { path: '/statements/:studentId', page: lazy(() => import('./StatementPage')), allow: reads },
  ],
  nav: (access) =>
    allow(access)
      ? [{ to: '/fees', label: title(), icon: IconReceipt, section: { label: option('students') }, order: 112 }]
      : [],
  homeCards: [{ key: 'fees', card: lazy(() => import('./FeesCard')), allow, order: -10 }],
  recordTabs: [
    {
      key: 'fees',
      label: title,
      panel: lazy(() => import('./FeesTab')),
      allow: (_, entity, rights) => entity === 'students' && 'financial' in rights.scopes,
      order: 22,
    },
  ],
  claimedScopes: ['students.financial'],
} satisfies Feature;

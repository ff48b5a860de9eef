import { IconAdjustments, IconBell, IconHelpCircle, IconHistory } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import { navOf } from '@/registry/navOf';
import type { Access } from '@/session/access';

const isManager = (access: Access) => access.isManager;
const readsTrail = (access: Access) => access.canRead('audit', 'entries');

const pages = [
  {
    path: '/settings',
    page: lazy(() => import('./settings/SettingsPage')),
    allow: isManager,
    title: 'settings',
    icon: IconAdjustments,
    section: 'administration',
  },
  {
    path: '/explain',
    page: lazy(() => import('./explain/ExplainPage')),
    allow: isManager,
    title: 'explain',
    icon: IconHelpCircle,
    section: 'oversight',
  },
  {
    path: '/audit',
    page: lazy(() => import('./audit/AuditPage')),
    allow: readsTrail,
    title: 'audit',
    icon: IconHistory,
    section: 'oversight',
  },
  {
    path: '/alerts',
    page: lazy(() => import('./audit/AlertsPage')),
    allow: readsTrail,
    title: 'alerts',
    icon: IconBell,
    section: 'oversight',
  },
] as const;

export default {
  routes: [...pages],
  nav: navOf(pages, ({ title, section }) => ({
    label: i18n.t(`oversight:${title}.title`),
    section,
    order: 90,
  })),
  homeCards: [{ key: 'alerts', card: lazy(() => import('./audit/AlertsCard')), allow: readsTrail, order: 90 }],
  recordExtras: [{ key: 'who-can-see', extra: lazy(() => import('./explain/WhoCanSee')), allow: isManager }],
  jobKinds: {
    'audit.verify': {
      label: () => i18n.t('oversight:verify.title'),
      result: lazy(() => import('./audit/VerificationResult')),
      allow: readsTrail,
    },
  },
} satisfies Feature;

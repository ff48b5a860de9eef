import { IconCalendarDue, IconChartBar } from '@tabler/icons-react';
import { lazy } from 'react';
import { isPortal } from '@/features/receipts/access';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import { navOf } from '@/registry/navOf';
import type { Access } from '@/session/access';

const readsGifts = (access: Access) => access.canRead('donations', 'details');
const inOffice = (access: Access) => readsGifts(access) && !isPortal(access);
const chasesPledges = (access: Access) => inOffice(access) && access.canRead('pledges', 'details');

const pages = [
  {
    path: '/pledges/overdue',
    page: lazy(() => import('./OverduePage')),
    allow: chasesPledges,
    title: 'overdue',
    icon: IconCalendarDue,
  },
  {
    path: '/donations/reports',
    page: lazy(() => import('./reports/ReportsPage')),
    allow: inOffice,
    title: 'reports',
    icon: IconChartBar,
  },
] as const;

export default {
  routes: [...pages],
  nav: navOf(pages, ({ title }) => ({
    label: i18n.t(`giving:${title}.title`),
    section: { label: option('donations') },
    order: 114,
  })),
  homeSections: [
    {
      key: 'portal',
      card: lazy(() => import('./portal/Portal')),
      allow: (access) => isPortal(access) && access.canRead('donors'),
    },
  ],
  homeCards: [
    { key: 'giving', card: lazy(() => import('./YearCard')), allow: inOffice, order: -25 },
    {
      key: 'campaigns',
      card: lazy(() => import('./CampaignsCard')),
      allow: (access) => inOffice(access) && access.canRead('campaigns', 'configuration'),
      order: -6,
    },
    { key: 'overdue-pledges', card: lazy(() => import('./OverdueCard')), allow: chasesPledges, order: -7 },
  ],
  recordSummaries: [
    {
      key: 'fund',
      extra: lazy(() => import('./FundBalance')),
      allow: (access, entity, { scopes }) => entity === 'funds' && 'configuration' in scopes && readsGifts(access),
    },
    {
      key: 'campaign',
      extra: lazy(() => import('./CampaignSummary')),
      allow: (access, entity, { scopes }) => entity === 'campaigns' && 'configuration' in scopes && readsGifts(access),
    },
    {
      key: 'pledge',
      extra: lazy(() => import('./PledgeSchedule')),
      allow: (_, entity, { scopes }) => entity === 'pledges' && 'details' in scopes,
    },
    {
      key: 'pledge-gifts',
      extra: lazy(() => import('./PledgeGifts')),
      allow: (access, entity) => entity === 'pledges' && readsGifts(access),
    },
  ],
  recordFields: { 'pledges.details.instalments': { input: lazy(() => import('./InstalmentsInput')) } },
  recordTabs: [
    {
      key: 'giving',
      label: () => i18n.t('giving:tab'),
      panel: lazy(() => import('./GivingTab')),
      allow: (access, entity) => entity === 'donors' && readsGifts(access) && access.canRead('donations', 'donor'),
      order: 5,
    },
  ],
} satisfies Feature;

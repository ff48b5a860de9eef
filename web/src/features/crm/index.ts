import { IconBellRinging, IconMessages, IconUserPause } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { label, option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

const readsInteractions = (access: Access) => access.canRead('interactions', 'details');
// A donor reads their own gifts, and has nobody to win back.
const seesLapsed = (access: Access) =>
  access.canRead('donations', 'details') &&
  access.canRead('donations', 'donor') &&
  access.canRead('donors') &&
  access.profile.experience !== 'donor';

export default {
  routes: [
    { path: '/follow-ups', page: lazy(() => import('./FollowUpsPage')), allow: readsInteractions },
    { path: '/lapsed-donors', page: lazy(() => import('./LapsedPage')), allow: seesLapsed },
  ],
  nav: (access) => {
    const followUps = { to: '/follow-ups', label: i18n.t('crm:followUps.title'), icon: IconBellRinging, order: 105 };
    const lapsed = { to: '/lapsed-donors', label: i18n.t('crm:lapsed.title'), icon: IconUserPause, order: 105 };
    return [
      ...(readsInteractions(access) ? [{ ...followUps, section: { label: option('crm') } }] : []),
      ...(seesLapsed(access) ? [{ ...lapsed, section: { label: option('donors') } }] : []),
    ];
  },
  homeCards: [{ key: 'follow-ups', card: lazy(() => import('./FollowUpsCard')), allow: readsInteractions, order: -10 }],
  recordTabs: [
    {
      key: 'interactions',
      label: () => label('Interactions'),
      panel: lazy(() => import('./InteractionsTab')),
      allow: (access, entity) => entity === 'donors' && readsInteractions(access),
      order: 40,
    },
  ],
  entities: { interactions: { icon: IconMessages } },
} satisfies Feature;

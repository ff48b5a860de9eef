import {
  IconChecks,
  IconGift,
  IconKeyboard,
  IconPigMoney,
  IconSpeakerphone,
  IconWritingSign,
} from '@tabler/icons-react';
import { lazy } from 'react';
import { isPortal } from '@/features/receipts/access';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import { navOf } from '@/registry/navOf';
import type { Access } from '@/session/access';
import { limitsOf } from './limits';

const approves = (access: Access) => access.can('donations', 'approve');
const posts = (access: Access) => access.can('donations', 'post');

const fund = { value: lazy(() => import('./FundValue')) };

const pages = [
  {
    path: '/donations/batch',
    page: lazy(() => import('./batch/BatchPage')),
    allow: (access: Access) => access.can('donations', 'create'),
    title: 'batch',
    icon: IconKeyboard,
  },
  {
    path: '/donations/approvals',
    page: lazy(() => import('./queue/QueuePage')),
    allow: (access: Access) => approves(access) || posts(access),
    title: 'queue',
    icon: IconChecks,
  },
] as const;

export default {
  routes: [...pages],
  nav: navOf(pages, ({ title }) => ({
    label: i18n.t(`donations:${title}.title`),
    section: { label: option('donations') },
    order: 110,
  })),
  homeCards: [
    {
      key: 'rejected',
      card: lazy(() => import('./RejectedCard')),
      allow: (access) => access.can('donations', 'create'),
      order: -33,
    },
    { key: 'to-approve', card: lazy(() => import('./queue/ToApproveCard')), allow: approves, order: -32 },
    { key: 'to-post', card: lazy(() => import('./queue/ToPostCard')), allow: posts, order: -31 },
    {
      key: 'unposted',
      card: lazy(() => import('./UnpostedCard')),
      allow: (access) => access.can('donations', 'create') && !approves(access),
      order: -8,
    },
  ],
  recordSummaries: [
    {
      key: 'donation',
      extra: lazy(() => import('./DonationSummary')),
      allow: (_, entity, rights) => entity === 'donations' && 'details' in rights.scopes,
    },
  ],
  recordLimits: (entity, record, { actions }) =>
    entity === 'donations' ? limitsOf(record, actions.post === true) : undefined,
  recordFields: {
    'donations.details.status': { value: lazy(() => import('./StatusValue')) },
    'donations.details.pledgeId': { input: lazy(() => import('./PledgeInput')) },
    'donations.details.rejectionReason': { isHidden: true },
    'donations.details.fundId': fund,
    'donations.details.fundName': { isHidden: true },
    'pledges.details.fundId': fund,
    'pledges.details.fundName': { isHidden: true },
  },
  claimedScopes: ['donations.details'],
  entities: {
    // A donor finds these two on the home page, in their own words.
    donations: { icon: IconGift, isUnlisted: isPortal },
    pledges: { icon: IconWritingSign, isUnlisted: isPortal },
    funds: { icon: IconPigMoney },
    campaigns: { icon: IconSpeakerphone },
  },
} satisfies Feature;

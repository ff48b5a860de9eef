import { IconCopy, IconUserHeart } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';
import { donorName } from './donorName';

const allow = (access: Access) => access.can('donors', 'merge');
const to = '/donors/duplicates';

export default {
  routes: [{ path: to, page: lazy(() => import('./DuplicatesPage')), allow }],
  nav: (access) =>
    allow(access)
      ? [
          {
            to,
            label: i18n.t('donors:duplicates.title'),
            icon: IconCopy,
            section: { label: option('donors') },
            order: 110,
          },
        ]
      : [],
  // After the last of the contacts, so that no input moves while it is being filled in.
  recordFields: { 'donors.contacts.country': { hint: lazy(() => import('./LookalikeHint')) } },
  recordExtras: [
    {
      key: 'merge',
      extra: lazy(() => import('./MergeButton')),
      allow: (_, entity, rights) => entity === 'donors' && rights.actions.merge === true,
    },
  ],
  entities: {
    donors: {
      icon: IconUserHeart,
      // A donor finds their own record on the home page.
      isUnlisted: (access) => access.profile.experience === 'donor',
      nameOf: donorName,
      // An amount and a date do not say whose pledge it is.
      ownerField: 'donorId',
    },
  },
  questionFields: ['allowEmail', 'allowPhone', 'allowPost'],
} satisfies Feature;

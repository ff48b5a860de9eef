import { IconAddressBook, IconMailForward, IconShieldLock, IconUsers } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';
import { profileOf } from './model/recordRoles';

const allow = (access: Access) => access.isManager;
const section = 'administration';

export default {
  routes: [
    { path: '/members', page: lazy(() => import('./members/MembersPage')), allow },
    { path: '/members/:id', page: lazy(() => import('./members/MemberPage')), allow },
    { path: '/invites', page: lazy(() => import('./invites/InvitesPage')), allow },
    { path: '/roles', page: lazy(() => import('./roles/RolesPage')), allow },
    { path: '/roles/:id', page: lazy(() => import('./roles/RolePage')), allow },
  ],
  nav: (access) =>
    allow(access)
      ? [
          { to: '/members', label: i18n.t('access:members.title'), icon: IconUsers, section, order: 1 },
          { to: '/invites', label: i18n.t('access:invites.title'), icon: IconMailForward, section, order: 2 },
          { to: '/roles', label: i18n.t('access:roles.title'), icon: IconShieldLock, section, order: 3 },
        ]
      : [],
  homeCards: [
    {
      key: 'no-own-record',
      card: lazy(() => import('./home/NoRecordCard')),
      allow: (access) => access.profile.missingRecords.length > 0,
      order: -100,
    },
    { key: 'access-review', card: lazy(() => import('./home/ReviewCard')), allow, order: 50 },
    { key: 'open-invites', card: lazy(() => import('./home/InvitesCard')), allow, order: 51 },
  ],
  recordExtras: [
    {
      key: 'invite',
      extra: lazy(() => import('./invites/RecordInviteButton')),
      allow: (access, entity) => allow(access) && entity in profileOf,
    },
  ],
  entities: { users: { icon: IconAddressBook } },
} satisfies Feature;

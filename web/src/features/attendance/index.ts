import { IconCalendarCheck } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

// A family finds the same on its home page.
const allow = (access: Access) => access.canRead('students', 'attendance') && access.profile.experience !== 'family';
const title = () => i18n.t('attendance:title');

export default {
  routes: [
    { path: '/attendance', page: lazy(() => import('./AttendancePage')), allow },
    { path: '/attendance/:classId', page: lazy(() => import('./RegisterPage')), allow },
  ],
  nav: (access) =>
    allow(access)
      ? [
          {
            to: '/attendance',
            label: title(),
            icon: IconCalendarCheck,
            section: { label: option('students') },
            order: 110,
          },
        ]
      : [],
  homeCards: [
    { key: 'registers', card: lazy(() => import('./RegistersCard')), allow, order: -40 },
    { key: 'absences', card: lazy(() => import('./AbsencesCard')), allow, order: -20 },
  ],
  recordExtras: [
    {
      key: 'class-attendance',
      extra: lazy(() => import('./ClassButton')),
      allow: (access, entity) => entity === 'classes' && allow(access),
    },
  ],
  recordTabs: [
    {
      key: 'attendance',
      label: title,
      panel: lazy(() => import('./AttendanceTab')),
      allow: (_, entity, rights) => entity === 'students' && 'attendance' in rights.scopes,
      order: 20,
    },
  ],
  claimedScopes: ['students.attendance'],
} satisfies Feature;

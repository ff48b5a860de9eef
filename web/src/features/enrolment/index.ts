import { IconCalendarRepeat } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';

const allow = (access: Access) =>
  access.canWrite('students', 'enrollment') && access.canRead('academic_years') && access.canRead('grades');

export default {
  routes: [{ path: '/rollover', page: lazy(() => import('./rollover/RolloverPage')), allow }],
  nav: (access) =>
    allow(access)
      ? [
          {
            to: '/rollover',
            label: i18n.t('enrolment:rollover.title'),
            icon: IconCalendarRepeat,
            section: 'setup',
            order: 150,
          },
        ]
      : [],
  recordExtras: [
    {
      key: 'leaving',
      extra: lazy(() => import('./LeavingBadge')),
      allow: (_, entity, rights) => entity === 'students' && rights.scopes.enrollment !== undefined,
    },
    {
      key: 'enrolment',
      extra: lazy(() => import('./StepButtons')),
      allow: (_, entity, rights) => entity === 'students' && rights.scopes.enrollment === 'WRITE',
    },
  ],
  entities: {
    students: {
      creations: [
        {
          action: 'admit',
          title: () => i18n.t('enrolment:admit'),
          postPath: ['students', 'admissions'],
          fixed: ['enrollment.status'],
        },
      ],
    },
  },
} satisfies Feature;

import { IconChecklist } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';
import { teaches } from './teaches';

const reads = (access: Access) => access.canRead('students', 'scoring');
// A family finds its marks on the home page.
const allow = (access: Access) => reads(access) && access.profile.experience !== 'family';
const listsClasses = (access: Access) => allow(access) && access.canRead('classes');
const title = () => i18n.t('marks:title');

export default {
  routes: [
    { path: '/marks', page: lazy(() => import('./ClassesPage')), allow: listsClasses },
    { path: '/marks/:classId', page: lazy(() => import('./GridPage')), allow },
    { path: '/report-cards/:studentId', page: lazy(() => import('./ReportCardPage')), allow: reads },
  ],
  nav: (access) =>
    listsClasses(access)
      ? [{ to: '/marks', label: title(), icon: IconChecklist, section: { label: option('students') }, order: 111 }]
      : [],
  homeCards: [{ key: 'own-classes', card: lazy(() => import('./OwnClassesCard')), allow: teaches, order: -30 }],
  recordExtras: [
    {
      key: 'class-marks',
      extra: lazy(() => import('./ClassButton')),
      allow: (access, entity) => entity === 'classes' && allow(access),
    },
  ],
  recordTabs: [
    {
      key: 'marks',
      label: title,
      panel: lazy(() => import('./MarksTab')),
      allow: (_, entity, rights) => entity === 'students' && 'scoring' in rights.scopes,
      order: 21,
    },
  ],
  claimedScopes: ['students.scoring'],
} satisfies Feature;

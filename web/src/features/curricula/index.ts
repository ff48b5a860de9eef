import { lazy } from 'react';
import { label } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';

export default {
  recordTabs: [
    {
      key: 'study-plans',
      label: () => label('Study plans'),
      panel: lazy(() => import('./StudyPlans')),
      allow: (_, entity, rights) => entity === 'curricula' && 'configuration' in rights.scopes,
    },
  ],
} satisfies Feature;

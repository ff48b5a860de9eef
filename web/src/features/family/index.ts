import { lazy } from 'react';
import type { Feature } from '@/registry/feature';

export default {
  homeSections: [
    {
      key: 'children',
      card: lazy(() => import('./Children')),
      allow: (access) => access.profile.experience === 'family' && access.canRead('students'),
    },
  ],
} satisfies Feature;

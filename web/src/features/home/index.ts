import { lazy } from 'react';
import type { Feature } from '@/registry/feature';

export default { routes: [{ path: '/', page: lazy(() => import('./HomePage')) }] } satisfies Feature;

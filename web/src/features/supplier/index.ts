import { lazy } from 'react';
import type { Feature } from '@/registry/feature';

export default {
  publicRoutes: [{ path: '/supplier', page: lazy(() => import('./SupplierPage')) }],
} satisfies Feature;

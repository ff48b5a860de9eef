import { lazy } from 'react';
import { recordPath } from '@/api/records';
import { label, option } from '@/i18n/labels';
import type { Feature } from '@/shell/feature';
import { iconOf } from './icons';

export default {
  routes: [
    { path: '/records/:entity', page: lazy(() => import('./ListPage')) },
    { path: '/records/:entity/new/:action', page: lazy(() => import('./CreatePage')) },
    { path: '/records/:entity/:id', page: lazy(() => import('./RecordPage')) },
  ],
  nav: (access) =>
    access.catalog
      .filter(({ key }) => access.canRead(key))
      .map((entity) => ({
        to: recordPath(entity.key),
        label: label(entity.label),
        icon: iconOf(entity.key),
        section: entity.module === 'admin' ? 'administration' : { label: option(entity.module) },
        order: 100,
      })),
} satisfies Feature;

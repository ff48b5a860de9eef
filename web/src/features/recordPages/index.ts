import { lazy } from 'react';
import { label, option } from '@/i18n/labels';
import { iconOf, optionsOf } from '@/records/entityOptions';
import { recordPath } from '@/records/paths';
import type { Feature, NavItem } from '@/registry/feature';
import type { Entity } from '@/session/access';

function sectionOf({ key, module }: Entity): NavItem['section'] {
  if (optionsOf(key).isSetUp) return 'setup';
  return module === 'admin' ? 'administration' : { label: option(module) };
}

export default {
  routes: [
    { path: '/records/:entity', page: lazy(() => import('./ListPage')) },
    { path: '/records/:entity/new/:action', page: lazy(() => import('./CreatePage')) },
    { path: '/records/:entity/:id', page: lazy(() => import('./RecordPage')) },
  ],
  nav: (access) =>
    access.catalog
      .filter(({ key }) => access.canRead(key))
      .filter(({ key }) => !optionsOf(key).isUnlisted?.(access))
      .map((entity) => ({
        to: recordPath(entity.key),
        label: label(entity.label),
        icon: iconOf(entity.key),
        section: sectionOf(entity),
        order: 100,
      })),
} satisfies Feature;

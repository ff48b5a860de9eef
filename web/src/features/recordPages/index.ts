import { lazy } from 'react';
import { label, option } from '@/i18n/labels';
import { iconOf } from '@/records/icons';
import { recordPath } from '@/records/paths';
import type { Feature, NavItem } from '@/registry/feature';
import type { Entity } from '@/session/access';

/** What a school arranges once a year. Funds and campaigns are daily work, and stay with the donations. */
const setUp = ['academic_years', 'departments', 'grades', 'rooms', 'curricula'];

/** A donor finds these on the home page, in their own words. */
const inPortal = ['donors', 'donations', 'pledges'];

function sectionOf({ key, module }: Entity): NavItem['section'] {
  if (setUp.includes(key)) return 'setup';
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
      .filter(({ key }) => access.profile.experience !== 'donor' || !inPortal.includes(key))
      .map((entity) => ({
        to: recordPath(entity.key),
        label: label(entity.label),
        icon: iconOf(entity.key),
        section: sectionOf(entity),
        order: 100,
      })),
  claimedScopes: ['students.attendance', 'students.scoring', 'students.financial'],
} satisfies Feature;

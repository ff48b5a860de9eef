import { IconForms } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';
import { customisable } from './customisable';

const allow = (access: Access) => access.administration.canDefineFields && customisable(access).length > 0;

export default {
  routes: [{ path: '/custom-fields', page: lazy(() => import('./CustomFieldsPage')), allow }],
  nav: (access) =>
    allow(access)
      ? [{ to: '/custom-fields', label: i18n.t('customFields:title'), icon: IconForms, section: 'setup', order: 200 }]
      : [],
} satisfies Feature;

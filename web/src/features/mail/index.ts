import { IconMail } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import type { Feature } from '@/registry/feature';

export default {
  routes: [{ path: '/mail', page: lazy(() => import('./MailPage')), allow: (access) => access.isManager }],
  nav: (access) =>
    access.isManager
      ? [{ to: '/mail', label: i18n.t('mail:title'), icon: IconMail, section: 'oversight', order: 95 }]
      : [],
} satisfies Feature;

import { IconReceipt } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { option } from '@/i18n/labels';
import type { Feature } from '@/registry/feature';
import type { Access } from '@/session/access';
import { isPortal, readsReceipts } from './access';
import { receiptPath } from './paths';

// A donor finds theirs on the home page.
const allow = (access: Access) => readsReceipts(access) && !isPortal(access);

export default {
  routes: [
    { path: '/receipts', page: lazy(() => import('./ReceiptsPage')), allow },
    { path: '/receipts/:id', page: lazy(() => import('./ReceiptPage')), allow: readsReceipts },
  ],
  nav: (access) =>
    allow(access)
      ? [
          {
            to: '/receipts',
            label: i18n.t('receipts:title'),
            icon: IconReceipt,
            section: { label: option('donations') },
            order: 112,
          },
        ]
      : [],
  homeCards: [
    {
      key: 'receipt-settings',
      card: lazy(async () => ({ default: (await import('./SettingsHint')).SettingsHint })),
      allow: (access) => access.administration.canChangeSettings && access.canRead('donations'),
      order: -40,
    },
  ],
  mailKinds: {
    receipt: {
      label: () => i18n.t('receipts:mail.kind'),
      about: (id) => ({ to: receiptPath(id), label: i18n.t('receipts:mail.open') }),
    },
  },
} satisfies Feature;

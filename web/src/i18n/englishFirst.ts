// The English that sign-in, home and the navigation need.
import type { ResourceLanguage } from 'i18next';
import { byNamespace } from './byNamespace';

export const texts = byNamespace(
  import.meta.glob<ResourceLanguage>(['../features/*/locales/en.ts', '../records/**/locales/en.ts'], {
    eager: true,
    import: 'default',
    query: '?first',
  }),
);

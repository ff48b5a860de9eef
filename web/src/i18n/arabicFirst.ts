// The Arabic that sign-in, home and the navigation need.
import type { ResourceLanguage } from 'i18next';
import { byNamespace } from './byNamespace';
import common from './locales/ar';

export const texts = {
  common,
  ...byNamespace(
    import.meta.glob<ResourceLanguage>(['../features/*/locales/ar.ts', '../records/**/locales/ar.ts'], {
      eager: true,
      import: 'default',
      query: '?first',
    }),
  ),
};

export { arabicCatalog } from './arabicCatalog';

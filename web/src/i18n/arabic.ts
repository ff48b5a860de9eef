// The features' Arabic, in one chunk that only its readers fetch.
import type { ResourceLanguage } from 'i18next';
import { byNamespace } from './byNamespace';
import common from './locales/ar';

export const arabic = {
  common,
  ...byNamespace(
    import.meta.glob<ResourceLanguage>(['../features/*/locales/ar.ts', '../records/**/locales/ar.ts'], {
      eager: true,
      import: 'default',
    }),
  ),
};

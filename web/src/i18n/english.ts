// The features' English, in one chunk that only its readers fetch.
import type { ResourceLanguage } from 'i18next';
import { byNamespace } from './byNamespace';
import common from './locales/en';

export const english = {
  common,
  ...byNamespace(
    import.meta.glob<ResourceLanguage>(['../features/*/locales/en.ts', '../records/**/locales/en.ts'], {
      eager: true,
      import: 'default',
    }),
  ),
};

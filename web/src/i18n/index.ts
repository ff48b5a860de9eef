import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { recall, remember } from '@/storage/remembered';
import common from './locales/en';
import { followLanguage } from './wordings';

/** Each feature adds its namespace here, from its locales/en.ts, which types its keys. */
export interface Namespaces {
  common: typeof common;
}

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'common';
    resources: Namespaces;
  }
}

/** Each language under its own name. */
export const languages = { en: 'English', ar: 'العربية' };
export type Language = keyof typeof languages;

void i18next.use(initReactI18next).init({
  lng: 'en',
  fallbackLng: 'en',
  defaultNS: 'common',
  // Enough to say that the rest cannot be fetched.
  resources: { en: { common } },
  initAsync: false,
  // React escapes what it draws.
  interpolation: { escapeValue: false },
});

export const i18n = i18next;

let arabicLabels: Record<string, string> = {};

/** The current language's version of an English label of the catalogue, if there is one. */
export function lookUpLabel(text: string): string | undefined {
  return i18next.language === 'ar' && Object.hasOwn(arabicLabels, text) ? arabicLabels[text] : undefined;
}

async function fetchFirst(language: Language) {
  if (language === 'en') return (await import('./englishFirst')).texts;
  const loaded = await import('./arabicFirst');
  arabicLabels = loaded.arabicCatalog;
  return loaded.texts;
}

const fetchAll = async (language: Language) =>
  language === 'en' ? (await import('./english')).english : (await import('./arabic')).arabic;

function add(language: Language, namespaces: object) {
  for (const [namespace, texts] of Object.entries(namespaces)) {
    i18next.addResourceBundle(language, namespace, texts, true, true);
  }
}

let restLoading: Promise<void> | undefined;

/** The features' texts beyond those of the first load. Once they are wanted, each change of language brings them. */
export function loadRest(): Promise<void> {
  const language = i18next.language as Language;
  restLoading ??= fetchAll(language).then((texts) => add(language, texts));
  return restLoading;
}

export async function loadLanguage(language: Language) {
  add(language, await fetchFirst(language));
  if (restLoading) add(language, await fetchAll(language));
  await followLanguage(language);
  if (i18next.language !== language) await i18next.changeLanguage(language);
}

export async function setLanguage(wanted: string) {
  const language = wanted.startsWith('ar') ? 'ar' : 'en';
  await loadLanguage(language);
  document.documentElement.lang = language;
  document.documentElement.dir = i18next.dir(language);
  remember('language', language);
}

/** The language to use until an account says otherwise. */
export const guessLanguage = () => recall('language') ?? navigator.language;

import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { recall, remember } from '@/session/remembered';
import common from './locales/en';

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

let serverTexts: Record<string, string> = {};

/** The current language's version of an English text from the server, if there is one. */
export function lookUpServerText(text: string): string | undefined {
  return i18next.language === 'ar' && Object.hasOwn(serverTexts, text) ? serverTexts[text] : undefined;
}

async function fetchTexts(language: Language) {
  if (language === 'en') return (await import('./english')).english;
  const loaded = await import('./arabic');
  serverTexts = loaded.serverTexts;
  return loaded.arabic;
}

const loadedLanguages = new Set<Language>();

export async function loadLanguage(language: Language) {
  if (!loadedLanguages.has(language)) {
    for (const [namespace, texts] of Object.entries(await fetchTexts(language))) {
      i18next.addResourceBundle(language, namespace, texts);
    }
    loadedLanguages.add(language);
  }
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

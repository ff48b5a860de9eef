/** Choices kept across reloads. A tab's own comes first; a new tab starts from the latest. */
type Choice = 'language' | `language.${string}` | `tenant.${string}`;

export function recall(choice: Choice): string | null {
  try {
    return sessionStorage.getItem(`steward.${choice}`) ?? localStorage.getItem(`steward.${choice}`);
  } catch {
    return null;
  }
}

export function remember(choice: Choice, value: string) {
  try {
    sessionStorage.setItem(`steward.${choice}`, value);
    localStorage.setItem(`steward.${choice}`, value);
  } catch {
    // The browser blocks storage, so the choice lasts until the next reload.
  }
}

const pickedKey = 'steward.pickedLanguage';

/** Keeps a language that was picked before signing in, in this tab and across a trip to single sign-on. */
export function notePickedLanguage(language: string) {
  try {
    sessionStorage.setItem(pickedKey, language);
  } catch {
    // The browser blocks storage, so the account's language will be used.
  }
}

export function takePickedLanguage(): string | null {
  try {
    const language = sessionStorage.getItem(pickedKey);
    sessionStorage.removeItem(pickedKey);
    return language;
  } catch {
    return null;
  }
}

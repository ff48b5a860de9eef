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

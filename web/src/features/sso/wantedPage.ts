// The page that was asked for waits in the tab's storage while the browser is at the provider.
const key = 'steward.ssoWantedPage';

/** Only a path of this app: `//host` and `/\host` would lead elsewhere. */
const isOwnPath = (path: unknown): path is string => typeof path === 'string' && /^\/(?![/\\\s])/.test(path);

/** With no page, it forgets that of an earlier trip. */
export function keepWantedPage(path?: unknown) {
  try {
    if (isOwnPath(path)) sessionStorage.setItem(key, path);
    else sessionStorage.removeItem(key);
  } catch {
    // The browser blocks storage, so the trip ends on the home page.
  }
}

export function wantedPage(): string {
  try {
    const path = sessionStorage.getItem(key);
    return isOwnPath(path) ? path : '/';
  } catch {
    return '/';
  }
}

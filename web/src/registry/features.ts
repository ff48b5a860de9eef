import type { Feature } from './feature';

/** Empty until the app has started, so read it inside functions. */
export let features: readonly Feature[] = [];

export function registerFeatures(found: Feature[]) {
  features = found;
}

export const byOrder = (a: { order?: number }, b: { order?: number }) => (a.order ?? 0) - (b.order ?? 0);

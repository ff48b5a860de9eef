import type { Feature } from './feature';
import { withTexts } from './withTexts';

/** Their texts are part of the first load. */
const ready = /\/(account|home)\/index/;

export const features = Object.entries(
  import.meta.glob<Feature>('../features/*/index.{ts,tsx}', { eager: true, import: 'default' }),
).map(([path, feature]) => (ready.test(path) ? feature : withTexts(feature)));

export const byOrder = (a: { order?: number }, b: { order?: number }) => (a.order ?? 0) - (b.order ?? 0);

import type { Feature } from '@/registry/feature';
import { withTexts } from '@/registry/withTexts';

/** Their texts are part of the first load. */
const ready = /\/(account|home)\/index/;

/** What each src/features/<name>/index.ts exports, in the order of the names. */
export function findFeatures(): Feature[] {
  const indexes = import.meta.glob<Feature>('../features/*/index.{ts,tsx}', { eager: true, import: 'default' });
  return Object.entries(indexes).map(([path, feature]) => (ready.test(path) ? feature : withTexts(feature)));
}

import type { Feature } from './feature';

export const features = Object.values(
  import.meta.glob<Feature>('../features/*/index.{ts,tsx}', { eager: true, import: 'default' }),
);

export const byOrder = (a: { order?: number }, b: { order?: number }) => (a.order ?? 0) - (b.order ?? 0);

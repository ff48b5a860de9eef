import type { JobKind } from '@/registry/feature';
import { features } from '@/registry/features';

export const jobKinds = (): Record<string, JobKind> =>
  Object.fromEntries(features.flatMap((feature) => Object.entries(feature.jobKinds ?? {})));

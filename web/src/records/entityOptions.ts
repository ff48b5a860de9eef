import { IconFolder } from '@tabler/icons-react';
import type { EntityOptions } from '@/registry/feature';
import { features } from '@/registry/features';

/** What the features say of an entity, put together. */
export const optionsOf = (entity: string): EntityOptions =>
  Object.assign({}, ...features.map((feature) => feature.entities?.[entity]));

export const iconOf = (entity: string) => optionsOf(entity).icon ?? IconFolder;

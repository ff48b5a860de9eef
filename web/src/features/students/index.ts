import { IconBackpack, IconHeartHandshake } from '@tabler/icons-react';
import type { Feature } from '@/registry/feature';

export default {
  entities: { students: { icon: IconBackpack }, referents: { icon: IconHeartHandshake } },
} satisfies Feature;

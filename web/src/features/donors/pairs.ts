import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { anyVersion } from '@/api/versions';
import { isolated } from '@/i18n/text';
import { refreshRecords } from '@/records/queries';

export type Pair = Schemas['DuplicatePair'];

export const namesOf = ({ first, second }: Pair) => ({ first: isolated(first.name), second: isolated(second.name) });

/** Remembers, or forgets, that the two are different donors. */
export async function judge(method: 'PUT' | 'DELETE', { first, second }: Pair) {
  await callPath(method, ['donors', first.id, 'not-duplicates', second.id], { etag: anyVersion });
  await refreshRecords();
}

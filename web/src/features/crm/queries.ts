import { useQuery } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import type { AnyRecord } from '@/api/records';
import type { Page } from '@/api/types';
import { useAccess } from '@/session/access';

export interface Interaction {
  id: string;
  updatedAt: string;
  /** Missing where the caller reads only another scope. */
  details?: {
    donorId: string;
    occurredOn: string;
    kind: string | null;
    summary: string;
    followUpOn: string | null;
    isDone: boolean | null;
  };
}

/** The donors of one page of rows, in one request. */
export function useDonors(ids: string[]) {
  const query = { 'filter[id][in]': [...new Set(ids)].sort().join(), limit: 200 };
  const donors = useQuery({
    queryKey: ['records', 'donors', query],
    queryFn: async ({ signal }) => (await callPath<Page<AnyRecord>>('GET', ['donors'], { query, signal })).data,
    enabled: useAccess().canRead('donors') && ids.length > 0,
  });
  return { isLoading: donors.isLoading, find: (id: string) => donors.data?.data.find((donor) => donor.id === id) };
}

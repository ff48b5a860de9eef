import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

export const filterNames = ['actorId', 'apiKeyId', 'event', 'entity', 'recordId', 'from', 'to'] as const;
export type Filters = Partial<Record<(typeof filterNames)[number], string>>;

export function useTrail(list: 'audit' | 'alerts', query: Filters & { page?: number; limit?: number }) {
  return useQuery({
    queryKey: ['oversight', list, query],
    queryFn: ({ signal }) =>
      unwrap(api.GET(`/api/v1/admin/${list}`, { params: { query: { ...query, withholdSensitive: true } }, signal })),
    // New entries would push away the one being read.
    refetchOnWindowFocus: list === 'alerts',
  });
}

export const auditPath = (filters: Filters) => `/audit?${new URLSearchParams(filters)}`;

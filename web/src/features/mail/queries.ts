import { useQuery } from '@tanstack/react-query';
import { publicApi, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';

export type Delivery = Schemas['Delivery'];

export function useIsMailOn() {
  return useQuery({
    queryKey: ['mail', 'status'],
    queryFn: async () => (await unwrap(publicApi.GET('/api/v1/mail/status'))).isMailOn,
    staleTime: 60_000,
  });
}

/** A query's refetchInterval: it looks again for as long as a message waits. */
export const whileWaiting = (statuses: (Delivery['status'] | null)[] = []) => statuses.includes('queued') && 3000;

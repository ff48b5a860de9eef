import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';

export type ApiKey = Schemas['ApiKey'];
export type Whose = 'own' | 'managed';

const paths = { own: '/api/v1/api-keys', managed: '/api/v1/admin/api-keys' } as const;

export function useKeys(whose: Whose, query: { page: number; status?: ApiKey['status'] }) {
  return useQuery({
    queryKey: ['apiKeys', 'list', whose, query],
    queryFn: ({ signal }) => unwrap(api.GET(paths[whose], { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });
}

export function useChoices() {
  return useQuery({
    queryKey: ['apiKeys', 'choices'],
    queryFn: () => unwrap(api.GET('/api/v1/api-keys/permissions')),
  });
}

export const refreshKeys = () => queryClient.invalidateQueries({ queryKey: ['apiKeys', 'list'] });

export async function revokeKey(whose: Whose, id: string) {
  await api.DELETE(`${paths[whose]}/{id}`, { params: { path: { id } } });
  await refreshKeys();
}

import { useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import { api, publicApi, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';

export function useSecurity() {
  return useQuery({ queryKey: ['security', 'state'], queryFn: () => unwrap(api.GET('/api/v1/auth/security')) });
}

export const reloadSecurity = () => queryClient.invalidateQueries({ queryKey: ['security'] });

export function useIsMailOn() {
  return useQuery({
    queryKey: ['security', 'mail'],
    queryFn: async () => (await unwrap(publicApi.GET('/api/v1/mail/status'))).isMailOn,
  });
}

/** A link's token travels in the fragment, which no server log or Referer header sees. */
export const useLinkToken = () => new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';

import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { queryClient, reloadAccessProfile } from '@/api/queryClient';

export function useTenant() {
  return useQuery({ queryKey: ['oversight', 'tenant'], queryFn: () => unwrap(api.GET('/api/v1/admin/tenant')) });
}

/** The tenant's name, clock and modules also show in the shell and on other pages. */
export function reloadTenant() {
  return Promise.all([queryClient.invalidateQueries({ queryKey: ['oversight'] }), reloadAccessProfile()]);
}

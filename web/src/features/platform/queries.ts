import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { queryClient, reloadAccessProfile } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { ifMatch } from '@/api/versions';

export const tenantsKey = ['platform', 'tenants'];

export function usePackages() {
  return useQuery({
    queryKey: ['platform', 'packages'],
    queryFn: () => unwrap(api.GET('/api/platform/packages')),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export const reloadTenants = () => queryClient.invalidateQueries({ queryKey: tenantsKey });

export async function changeTenant(id: string, etag: string, body: Schemas['SubscriptionPatch']) {
  await api.PATCH('/api/platform/tenants/{id}', { params: { path: { id }, header: ifMatch(etag) }, body });
  // It may be the tenant that is open in this tab.
  void reloadAccessProfile();
  await reloadTenants();
}

export const reloadTenant = ({ id }: Schemas['HostedTenant']) =>
  unwrap(api.GET('/api/platform/tenants/{id}', { params: { path: { id } } }));

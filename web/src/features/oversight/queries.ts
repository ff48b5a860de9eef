import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { useAccess } from '@/session/access';

// The server audits refusals, so none of these asks unless the caller is a manager.

export function useMatrix() {
  return useQuery({
    queryKey: ['oversight', 'matrix'],
    queryFn: () => unwrap(api.GET('/api/v1/admin/permission-matrix')),
    enabled: useAccess().isManager,
    staleTime: 60_000,
  });
}

export function useMember(id = '') {
  return useQuery({
    queryKey: ['oversight', 'member', id],
    queryFn: () => unwrap(api.GET('/api/v1/admin/members/{id}', { params: { path: { id } } })),
    enabled: useAccess().isManager && id !== '',
  });
}

export function useRoles() {
  return useQuery({
    queryKey: ['oversight', 'roles'],
    queryFn: () => unwrap(api.GET('/api/v1/admin/roles', { params: { query: { limit: 200 } } })),
    enabled: useAccess().isManager,
    staleTime: 10_000,
  });
}

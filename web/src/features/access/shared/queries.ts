import { queryOptions, useMutation } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { statusOf } from '@/api/errors';
import { queryClient, reloadAccessProfile } from '@/api/queryClient';
import type { Paths } from '@/api/types';
import type { Role } from '../model/types';

const root = 'administration';

/** The most rows that the server puts on a page. */
export const largestPage = 200;

type QueryOf<Path extends keyof Paths> = Paths[Path]['get'] extends { parameters: { query?: infer Query } }
  ? NonNullable<Query>
  : never;

export type MemberFilter = QueryOf<'/api/v1/admin/members'>;
export type InviteFilter = QueryOf<'/api/v1/admin/invites'>;

async function fetchRoles(): Promise<Role[]> {
  const roles: Role[] = [];
  for (let page = 1; ; page++) {
    const query = { page, limit: largestPage };
    const { data, meta } = await unwrap(api.GET('/api/v1/admin/roles', { params: { query } }));
    roles.push(...data);
    if (page >= meta.totalPages) return roles;
  }
}

export const basicsQuery = queryOptions({
  queryKey: [root, 'basics'],
  queryFn: async () => {
    const [matrix, roles, own] = await Promise.all([
      unwrap(api.GET('/api/v1/admin/permission-matrix')),
      fetchRoles(),
      unwrap(api.GET('/auth/me/access')),
    ]);
    return { matrix, roles, own };
  },
});

export const membersQuery = (query: MemberFilter) =>
  queryOptions({
    queryKey: [root, 'members', query],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/admin/members', { params: { query }, signal })),
  });

export const memberQuery = (id: string) =>
  queryOptions({
    queryKey: [root, 'member', id],
    queryFn: () => unwrap(api.GET('/api/v1/admin/members/{id}', { params: { path: { id } } })),
  });

export const invitesQuery = (query: InviteFilter) =>
  queryOptions({
    queryKey: [root, 'invites', query],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/admin/invites', { params: { query }, signal })),
  });

/** Any change of access can show on any of these pages, and can be the caller's own. */
export async function refreshAdministration() {
  await Promise.all([queryClient.invalidateQueries({ queryKey: [root] }), reloadAccessProfile()]);
}

/** Runs a request, and stays pending until the page shows its effect. */
export function useChange() {
  return useMutation({
    mutationFn: (request: () => Promise<unknown>) => request(),
    onSuccess: refreshAdministration,
    onError: (error) => statusOf(error) === 412 && refreshAdministration(),
    // An answer can hold an invite's link, which must not linger in the cache.
    gcTime: 0,
  });
}

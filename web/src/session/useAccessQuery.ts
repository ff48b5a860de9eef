import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useRef } from 'react';
import { useLocation } from 'react-router';
import { api, unwrap } from '@/api/client';
import { ApiError, statusOf } from '@/api/errors';
import { accessProfileKey, queryClient, reloadAccessProfile } from '@/api/queryClient';
import { accessOf, isKnownContract } from './access';
import { useSession } from './store';

const catalogKey = ['catalog'];

async function fetchProfile() {
  const profile = await unwrap(api.GET('/api/me/access-profile'));
  if (!isKnownContract(profile.contractVersion)) throw new ApiError(409, { code: 'UNKNOWN_CONTRACT' });
  return profile;
}

/** What was fetched under other permissions may hold what is now hidden. */
function useDropDataOnChange(permissions: unknown) {
  const seen = useRef(permissions);
  useEffect(() => {
    if (seen.current && seen.current !== permissions) {
      queryClient.removeQueries({ type: 'inactive' });
      void queryClient.invalidateQueries({
        predicate: ({ queryKey }) => queryKey[0] !== accessProfileKey[0] && queryKey[0] !== catalogKey[0],
      });
    }
    seen.current = permissions;
  }, [permissions]);
}

/** Keeps the open tenant's access profile fresh. The shell calls it once; pages call useAccess. */
export function useAccessQuery() {
  const enabled = useSession().tenantId !== null;
  const profile = useQuery({ queryKey: accessProfileKey, queryFn: fetchProfile, enabled });
  const catalog = useQuery({
    queryKey: catalogKey,
    queryFn: () => unwrap(api.GET('/api/v1/catalog')),
    enabled,
    staleTime: Number.POSITIVE_INFINITY,
  });

  // A lost permission often causes no 403, only a missing section, so each new page asks again.
  const { pathname } = useLocation();
  useEffect(() => {
    if (pathname) void reloadAccessProfile();
  }, [pathname]);
  useDropDataOnChange(profile.data?.entities);
  useDropDataOnChange(profile.data?.administration);

  // A passing outage leaves the page as it is; a refusal takes it away.
  const status = statusOf(profile.error) ?? 0;
  const isRefused = status >= 400 && status < 500;
  const access = useMemo(
    () => (profile.data && catalog.data && !isRefused ? accessOf(profile.data, catalog.data.entities) : null),
    [profile.data, catalog.data, isRefused],
  );
  return {
    access,
    error: access ? null : (profile.error ?? catalog.error),
    retry: () => Promise.all([profile.refetch(), catalog.refetch()]),
  };
}

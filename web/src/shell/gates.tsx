import { type ReactNode, Suspense, useEffect } from 'react';
import { Navigate, Outlet, useLocation, useNavigate, useOutletContext } from 'react-router';
import { ApiError } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { Denied } from '@/components/refusals';
import { ErrorState, LoadingState } from '@/components/states';
import type { FeatureRoute } from '@/registry/feature';
import { byOrder, features } from '@/registry/features';
import type { Access } from '@/session/access';
import { resumeSession } from '@/session/actions';
import { updateSession, useSession } from '@/session/store';
import type { useAccessQuery } from '@/session/useAccessQuery';
import { ChooseProfile, TenantRefusal } from './TenantRefusal';

/** Holds every page back until it is known who is asking, and starts them afresh when that changes. */
export function Root() {
  const { status, epoch, landing } = useSession();
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  const hasLanded = landing === null || landing === pathname + search + hash;
  useEffect(() => {
    if (landing === null) return;
    if (hasLanded) updateSession({ landing: null });
    else void navigate(landing);
  }, [landing, hasLanded, navigate]);

  if (status === 'unreachable') {
    return <ErrorState isPage error={new ApiError(0, { code: 'NETWORK' })} onRetry={resumeSession} />;
  }
  if (status === 'starting' || !hasLanded) return <LoadingState />;
  return (
    <Suspense key={epoch} fallback={<LoadingState />}>
      <Outlet />
    </Suspense>
  );
}

export function RequireSignIn({ children }: { children: ReactNode }) {
  const { pathname, search } = useLocation();
  if (useSession().user) return children;
  return <Navigate to="/sign-in" replace state={{ from: pathname + search }} />;
}

export function TenantPage({ route }: { route: FeatureRoute<Access> }) {
  const { access, error, retry } = useOutletContext<ReturnType<typeof useAccessQuery>>();
  const { tenantId, user, memberships } = useSession();
  const { pathname, search } = useLocation();
  if (!tenantId) {
    // A platform admin with no membership has nothing to choose from, and starts in the console.
    const [start] =
      user && memberships.length === 0
        ? features.flatMap((feature) => feature.accountNav?.(user) ?? []).sort(byOrder)
        : [];
    return <Navigate to={start?.to ?? '/organisations'} replace state={{ from: pathname + search }} />;
  }
  if (error) return <TenantRefusal error={error} onRetry={retry} />;
  if (!access) return <LoadingState />;
  const { activeProfile, profiles, memberId, isViewAs } = access.profile.membership;
  if (memberId && !isViewAs && profiles.length > 0 && !profiles.includes(activeProfile)) {
    return <ChooseProfile profiles={profiles} />;
  }
  return route.allow?.(access) === false ? <Denied isPage /> : <route.page />;
}

export function AccountPage({ route }: { route: FeatureRoute<Schemas['AccountUser']> }) {
  const { user, viewAs } = useSession();
  return !user || viewAs || route.allow?.(user) === false ? <Denied isPage /> : <route.page />;
}

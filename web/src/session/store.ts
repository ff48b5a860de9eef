import { useSyncExternalStore } from 'react';
import { queryClient } from '@/api/queryClient';
import type { Profile, Schemas } from '@/api/types';
import { keepViewing, type Viewing } from './viewing';

export interface Session {
  status: 'starting' | 'unreachable' | 'signedOut' | 'signedIn';
  user: Schemas['AccountUser'] | null;
  memberships: Schemas['Membership'][];
  /** The chosen profile; null for each tenant's default. */
  profile: Profile | null;
  /** A tenant's provider opened the session, so it can change nothing on the account. */
  isBound: boolean;
  tenantId: string | null;
  viewAs: Viewing | null;
  /** Rises with each change of user, tenant or profile; every page then starts afresh. */
  epoch: number;
  /** Where to go before anything is drawn for the new identity. */
  landing: string | null;
}

export const nobody = { user: null, memberships: [], profile: null, isBound: false, tenantId: null, viewAs: null };

let session: Session = { ...nobody, status: 'starting', epoch: 0, landing: null };
const listeners = new Set<() => void>();

/** In memory only: web storage is open to any script on the page. */
export const tokens: { own: string | null; viewAs: string | null } = { own: null, viewAs: null };

export const getSession = () => session;

export function updateSession(change: Partial<Session>) {
  session = { ...session, ...change };
  for (const listener of listeners) listener();
}

/** Changes who is asking, and drops everything that was fetched before. */
export function changeIdentity(change: Partial<Session>) {
  if (!change.viewAs) tokens.viewAs = null;
  keepViewing(change.viewAs ?? null);
  queryClient.clear();
  updateSession({ viewAs: null, ...change, epoch: session.epoch + 1 });
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useSession(): Session {
  return useSyncExternalStore(subscribe, getSession);
}

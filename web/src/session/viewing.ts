import { publicApi, unwrap } from '@/api/transport';
import type { Profile } from '@/api/types';

/** What a tab needs to go on viewing as someone after a reload. It holds no token. */
export interface Viewing {
  userId: string;
  tenantId: string;
  memberId: string;
  profile?: Profile;
  label: string;
  /** The page where viewing began. */
  startedAt: string;
  /** In Unix seconds. After this, a reload does not take viewing up again. */
  expiresAt: number;
}

const key = 'steward.viewing';

export function keepViewing(viewing: Viewing | null) {
  try {
    if (viewing) sessionStorage.setItem(key, JSON.stringify(viewing));
    else sessionStorage.removeItem(key);
  } catch {
    // The browser blocks storage, so viewing lasts until the next reload.
  }
}

export function keptViewing(): Viewing | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** A new token for viewing that a reload interrupted, or null if it is over or refused. */
export async function tokenToResume({ tenantId, memberId, profile, expiresAt }: Viewing, ownToken: string) {
  if (expiresAt * 1000 <= Date.now()) return null;
  const headers = { Authorization: `Bearer ${ownToken}`, 'x-org': tenantId };
  return unwrap(publicApi.POST('/api/v1/admin/view-as', { headers, body: { memberId, profile } })).then(
    ({ accessToken }) => accessToken,
    () => null,
  );
}

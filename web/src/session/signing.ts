import { statusOf } from '@/api/errors';
import { reloadAccessProfile } from '@/api/queryClient';
import { send } from '@/api/transport';
import { notifySuccess } from '@/components/notify';
import { i18n } from '@/i18n';
import { renewSession, stopViewAs } from './actions';
import { getSession, tokens } from './store';

function signed(request: Request): Request {
  const copy = request.clone();
  const token = tokens.viewAs ?? tokens.own;
  const { tenantId } = getSession();
  if (token) copy.headers.set('Authorization', `Bearer ${token}`);
  if (tenantId && !copy.headers.has('x-org')) copy.headers.set('x-org', tenantId);
  return copy;
}

/** Adds the token and x-org, and renews an expired token. */
export async function sendSigned(request: Request, mayRenew = true): Promise<Response> {
  const { epoch } = getSession();
  // A request made as one identity must never be repeated as another.
  const isSameIdentity = () => getSession().epoch === epoch;
  try {
    return await send(signed(request));
  } catch (error) {
    if (!isSameIdentity()) throw error;
    if (statusOf(error) === 403 && !request.url.endsWith('/access-profile')) void reloadAccessProfile();
    if (statusOf(error) !== 401 || !mayRenew) throw error;
    if (tokens.viewAs) {
      stopViewAs();
      notifySuccess(i18n.t('shell.viewingEnded'));
    } else {
      await renewSession();
    }
    if (!isSameIdentity()) throw error;
    return sendSigned(request, false);
  }
}

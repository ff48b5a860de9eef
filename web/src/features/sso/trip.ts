import { api, publicApi, unwrap } from '@/api/client';
import { ApiError } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { notifySuccess } from '@/components/notify';
import { i18n } from '@/i18n';
import { adoptCookie, enterTenant } from '@/session/actions';
import { getSession } from '@/session/store';
import { remember } from '@/storage/remembered';
import { keepWantedPage, wantedPage } from './wantedPage';

/** Where the browser keeps the code of the organisation that it last signed in to. */
export const lastCode = 'tenant.ssoCode';

/** Leaves for the provider's page. A sign-in comes back to `page`, or else to the home page. */
export async function leaveFor(started: Promise<{ data?: Schemas['SsoRedirect'] }>, page?: string) {
  keepWantedPage(page);
  location.assign((await unwrap(started)).url);
}

async function handIn(org: string): Promise<string> {
  const query = new URLSearchParams(location.search);
  history.replaceState(history.state, '', location.pathname);
  const [code, state, refusal] = [query.get('code'), query.get('state'), query.get('error')];
  // Anyone can write such a link, so the provider's own words are not shown.
  if (refusal) throw new ApiError(400, { code: refusal === 'access_denied' ? 'SSO_DECLINED' : 'SSO_ABORTED' });
  if (!code || !state) throw new ApiError(400, { code: 'SSO_FLOW_INVALID' });

  const client = getSession().user ? api : publicApi;
  const { outcome, tenantId } = await unwrap(client.POST('/api/v1/auth/sso/finish', { body: { org, code, state } }));
  remember(lastCode, org);
  if (outcome === 'linked') {
    notifySuccess(i18n.t('sso:link.done'));
    return '/account';
  }
  const page = wantedPage();
  await adoptCookie();
  await enterTenant(tenantId, page);
  keepWantedPage();
  return page;
}

let handedIn: Promise<string> | undefined;

/** Hands in what the provider sent back, and says where to go on. A code works once, however often the page is drawn. */
export function comeBack(org: string) {
  handedIn ??= handIn(org);
  return handedIn;
}

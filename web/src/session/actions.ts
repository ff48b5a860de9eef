import { statusOf } from '@/api/errors';
import { reloadAccessProfile } from '@/api/queryClient';
import { publicApi, unwrap } from '@/api/transport';
import type { Profile, Schemas } from '@/api/types';
import { notifySuccess } from '@/components/notify';
import { i18n, type Language, setLanguage } from '@/i18n';
import { notePickedLanguage, recall, remember, takePickedLanguage } from '@/storage/remembered';
import { changeIdentity, getSession, nobody, type Session, tokens, updateSession } from './store';
import { keptViewing, tokenToResume, type Viewing } from './viewing';

const otherTabs = new BroadcastChannel('steward.session');

/** Tabs share one rotating cookie, so they take turns with it. Plain HTTP has no locks. */
async function withCookie<Result>(work: () => Promise<Result>): Promise<Result> {
  return navigator.locks ? navigator.locks.request('steward.cookie', work) : work();
}

function startingTenant({ user, memberships }: Schemas['OwnAccount']): string | null {
  const last = recall(`tenant.${user.id}`);
  if (last && (user.isPlatformAdmin || memberships.some(({ tenantId }) => tenantId === last))) return last;
  return memberships.length === 1 ? (memberships[0]?.tenantId ?? null) : null;
}

/** After a reload, viewing as someone goes on before any page is drawn, or its end is told. */
async function resumedViewing({ user, accessToken }: Schemas['Session']): Promise<Partial<Session>> {
  const viewing = keptViewing();
  if (viewing?.userId !== user.id) return {};
  tokens.viewAs = await tokenToResume(viewing, accessToken);
  if (tokens.viewAs) return { viewAs: viewing, tenantId: viewing.tenantId };
  notifySuccess(i18n.t('shell.viewingEnded'));
  return { landing: viewing.startedAt };
}

async function adopt(answer: Schemas['Session'], entering?: { tenantId: string | null; landing: string }) {
  const { user, memberships, profile } = answer;
  const isBound = answer.session.boundTenantId !== null;
  const picked = takePickedLanguage();
  await setLanguage(picked || (isBound && recall(`language.${user.id}`)) || user.preferredLang);
  const before = getSession();
  const account = { status: 'signedIn', user, memberships, profile, isBound } as const;
  tokens.own = answer.accessToken;
  if (before.user?.id !== user.id) {
    const tenantId = startingTenant(answer);
    // From now on it is this tab's own choice, whatever other tabs open.
    if (tenantId) remember(`tenant.${user.id}`, tenantId);
    changeIdentity({ ...account, tenantId, ...(await resumedViewing(answer)) });
  } else if (entering || before.profile !== profile) {
    changeIdentity({ ...account, landing: '/', ...entering });
  } else {
    updateSession(account);
    void reloadAccessProfile();
  }
  // Not awaited, since it needs the cookie that this sign-in still holds. A failure loses only the choice.
  if (picked === 'en' || picked === 'ar') changeLanguage(picked).catch(() => undefined);
}

function forget(landing: string | null = null) {
  tokens.own = null;
  changeIdentity({ ...nobody, status: 'signedOut', landing });
}

let renewal: Promise<void> | null = null;

/** Trades the cookie for a new token and the account as it is now. A refusal signs out. */
export function renewSession(): Promise<void> {
  renewal ??= withCookie(async () => {
    try {
      // With keepalive the new cookie arrives even if the tab closes; the old one would end the session.
      await adopt(await unwrap(publicApi.POST('/api/v1/auth/refresh', { body: {}, keepalive: true })));
    } catch (error) {
      if (statusOf(error) !== 401 && statusOf(error) !== 403) throw error;
      if (getSession().status !== 'signedOut') forget();
    }
  }).finally(() => {
    renewal = null;
  });
  return renewal;
}

/** Picks up the session of the cookie, and from then on follows the other tabs. */
export function resumeSession(): Promise<void> {
  otherTabs.onmessage = ({ data }) => (data === 'signedOut' ? forget() : resumeSession());
  return renewSession().catch(() => {
    if (getSession().status === 'starting') updateSession({ status: 'unreachable' });
  });
}

/** Goes on with the session whose cookie single sign-on has just set. */
export async function adoptCookie() {
  await renewSession();
  otherTabs.postMessage('changed');
}

/** Calls an account route with the user's own token, also while viewing as someone else. */
async function asOneself<Result>(call: (headers: { Authorization: string }) => Promise<Result>): Promise<Result> {
  const attempt = () => withCookie(() => call({ Authorization: `Bearer ${tokens.own}` }));
  try {
    return await attempt();
  } catch (error) {
    if (statusOf(error) !== 401) throw error;
    const userId = getSession().user?.id;
    await renewSession();
    if (getSession().user?.id !== userId) throw error;
    return attempt();
  }
}

export async function signIn(email: string, password: string, code?: string) {
  await withCookie(async () =>
    adopt(await unwrap(publicApi.POST('/api/v1/auth/login', { body: { email, password, code } }))),
  );
  otherTabs.postMessage('changed');
}

export async function signOut(landing = '/sign-in') {
  try {
    await asOneself((headers) => publicApi.POST('/api/v1/auth/logout', { headers }));
  } catch (error) {
    if (statusOf(error) !== 401) throw error;
  }
  forget(landing);
  otherTabs.postMessage('signedOut');
}

/** Unlike signOut, it fails if the session has ended, since the others would live on. */
export async function signOutEverywhere() {
  await asOneself((headers) => publicApi.POST('/api/v1/auth/logout-everywhere', { headers }));
  forget('/sign-in');
  otherTabs.postMessage('signedOut');
}

export async function switchProfile(profile: Profile, tenantId = getSession().tenantId, landing = '/') {
  await asOneself(async (headers) => {
    const answer = await unwrap(publicApi.POST('/api/v1/auth/switch-profile', { headers, body: { profile } }));
    await adopt(answer, { tenantId, landing });
  });
  otherTabs.postMessage('changed');
}

/** Opens a tenant in this tab. A platform admin needs no membership of it. */
export async function enterTenant(tenantId: string, landing = '/') {
  const { user, memberships, profile } = getSession();
  const offered = memberships.find((membership) => membership.tenantId === tenantId)?.profiles ?? ['staff'];
  // A chosen profile holds in every tenant, and has no grants where the member lacks it.
  if (profile && offered[0] && !offered.includes(profile)) await switchProfile(offered[0], tenantId, landing);
  else changeIdentity({ tenantId, landing });
  if (user) remember(`tenant.${user.id}`, tenantId);
}

export async function changeAccount(body: Schemas['PreferencesPatch']) {
  const account = await unwrap(asOneself((headers) => publicApi.PATCH('/api/v1/auth/account', { headers, body })));
  await setLanguage(account.user.preferredLang);
  updateSession(account);
  void reloadAccessProfile();
  otherTabs.postMessage('changed');
}

/** A choice before signing in is saved afterwards. A bound session cannot save it, so this browser keeps it. */
export async function changeLanguage(preferredLang: Language) {
  const { user, isBound } = getSession();
  if (user && !isBound) return changeAccount({ preferredLang });
  if (user) remember(`language.${user.id}`, preferredLang);
  else notePickedLanguage(preferredLang);
  await setLanguage(preferredLang);
}

/** Shows the app, from its home page, as the holder of a token from admin/view-as sees it. */
export function startViewAs(token: Schemas['ViewAsToken'], viewed: Pick<Viewing, 'memberId' | 'profile' | 'label'>) {
  const { user, tenantId } = getSession();
  if (!user || !tenantId) return;
  tokens.viewAs = token.accessToken;
  const start = { startedAt: location.pathname + location.search, expiresAt: token.accessTokenExpiresAt };
  changeIdentity({ viewAs: { ...viewed, ...start, userId: user.id, tenantId }, landing: '/' });
}

/** Goes back to the page where viewing began. */
export function stopViewAs() {
  const { viewAs } = getSession();
  if (viewAs) changeIdentity({ landing: viewAs.startedAt });
}

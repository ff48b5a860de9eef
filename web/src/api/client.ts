import createClient from 'openapi-fetch';
import { notifySuccess } from '@/components/notify';
import { i18n } from '@/i18n';
import { renewSession, stopViewAs } from '@/session/actions';
import { getSession, tokens } from '@/session/store';
import { statusOf } from './errors';
import { reloadAccessProfile } from './queryClient';
import { usualScopes } from './scopes';
import { send } from './transport';
import type { Paths } from './types';
import { ifMatch } from './versions';

export { newIdempotencyKey } from './once';
export { publicApi, unwrap } from './transport';

function signed(request: Request): Request {
  const copy = request.clone();
  const token = tokens.viewAs ?? tokens.own;
  const { tenantId } = getSession();
  if (token) copy.headers.set('Authorization', `Bearer ${token}`);
  if (tenantId && !copy.headers.has('x-org')) copy.headers.set('x-org', tenantId);
  return copy;
}

async function sendSigned(request: Request, mayRenew = true): Promise<Response> {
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

/** Adds the token and x-org, renews an expired token, and throws an ApiError on a refusal. */
export const api = createClient<Paths>({ fetch: (request) => sendSigned(request) });

interface CallOptions {
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Sent as If-Match: see `etagOf` and `useEdit`. */
  etag?: string;
}

/** What changes or removes something must say which version its user has seen. */
type Call =
  | [method: 'GET' | 'POST', path: string[], options?: CallOptions]
  | [method: 'PATCH' | 'PUT' | 'DELETE', path: string[], options: CallOptions & { etag: string }];

/** For paths under /api/v1 that come from the catalogue, which the generated types cannot know. */
export function requestPath(...[method, path, options = {}]: Call) {
  const url = new URL(`/api/v1/${path.map(encodeURIComponent).join('/')}`, location.origin);
  for (const [name, value] of Object.entries({ ...usualScopes(method, path), ...options.query })) {
    if (value !== undefined && value !== '') url.searchParams.set(name, String(value));
  }
  const form = options.body instanceof FormData ? options.body : undefined;
  const isJson = options.body !== undefined && !form;
  return sendSigned(
    new Request(url, {
      method,
      signal: options.signal,
      headers: {
        ...options.headers,
        ...(options.etag && ifMatch(options.etag)),
        ...(isJson && { 'Content-Type': 'application/json' }),
      },
      body: isJson ? JSON.stringify(options.body) : form,
    }),
  );
}

/** `requestPath`, for an answer in JSON. */
export async function callPath<Body>(...call: Call) {
  const response = await requestPath(...call);
  const data = (response.status === 204 ? undefined : await response.json()) as Body;
  return { data, headers: response.headers };
}

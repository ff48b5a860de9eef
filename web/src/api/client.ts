import createClient from 'openapi-fetch';
import { usualScopes } from './scopes';
import type { Paths } from './types';
import { ifMatch } from './versions';

export { newIdempotencyKey } from './once';
export { publicApi, unwrap } from './transport';

type Sender = (request: Request) => Promise<Response>;

let sendSigned: Sender = () => Promise.reject(new Error('signRequestsWith has not been called'));

/** The session knows who is asking, and stands above this layer, so it is handed in at the start. */
export function signRequestsWith(sender: Sender) {
  sendSigned = sender;
}

/** Calls as whoever is signed in, and throws an ApiError on a refusal. */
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

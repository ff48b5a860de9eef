import createClient from 'openapi-fetch';
import { ApiError } from './errors';
import type { Paths } from './types';

/** Like fetch, but anything other than success throws an ApiError. */
export async function send(request: Request): Promise<Response> {
  const response = await fetch(request).catch((cause: unknown) => {
    throw request.signal.aborted ? cause : new ApiError(0, { code: 'NETWORK' });
  });
  if (response.ok) return response;
  // A proxy in front of the server may answer in HTML.
  throw new ApiError(response.status, await response.json().catch(() => ({})));
}

/** For the routes that take no token. */
export const publicApi = createClient<Paths>({ fetch: send });

/** The body of an answer. */
export async function unwrap<Answer extends { data?: unknown }>(call: Promise<Answer>) {
  return (await call).data as NonNullable<Answer['data']>;
}

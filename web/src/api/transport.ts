import createClient from 'openapi-fetch';
import { ApiError } from './errors';
import { sendOnce } from './once';
import type { Paths } from './types';

let prepare = async (_: ApiError) => {};

/** The texts stand above this layer, so what fetches them is handed in at the start. */
export function prepareRefusalsWith(preparer: typeof prepare) {
  prepare = preparer;
}

async function fetchOrThrow(request: Request): Promise<Response> {
  const response = await fetch(request).catch((cause: unknown) => {
    throw request.signal.aborted ? cause : new ApiError(0, { code: 'NETWORK' });
  });
  if (response.ok) return response;
  // A proxy in front of the server may answer in HTML.
  const refusal = new ApiError(response.status, await response.json().catch(() => ({})));
  if (refusal.key) await prepare(refusal);
  throw refusal;
}

/** Like fetch, but anything other than success throws an ApiError, and a change is made only once. */
export const send = (request: Request) =>
  request.method === 'GET' ? fetchOrThrow(request) : sendOnce(request, fetchOrThrow);

/** For the routes that take no token. */
export const publicApi = createClient<Paths>({ fetch: send });

/** The body of an answer. */
export async function unwrap<Answer extends { data?: unknown }>(call: Promise<Answer>) {
  return (await call).data as NonNullable<Answer['data']>;
}

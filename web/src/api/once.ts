import { isAlreadySaved, statusOf } from './errors';

/** crypto.randomUUID is missing on pages served over plain HTTP. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** After this long, the next POST to a path is taken for a new one, and not for a retry. */
const retryWindowMs = 30 * 60_000;

const underWay = new Map<string, { answer: Promise<Response>; signal: AbortSignal }>();

/** The keys of POSTs that may have been saved, though no answer said so. */
const unanswered = new Map<string, { key: string; until: number }>();

async function contentOf(request: Request): Promise<{ files: string; text: string }> {
  if (!request.headers.get('Content-Type')?.startsWith('multipart/')) {
    return { files: '', text: await request.clone().text() };
  }
  const parts = [...(await request.clone().formData()).values()];
  return {
    files: JSON.stringify(parts.map((part) => (part instanceof File ? [part.name, part.size] : part))),
    text: '',
  };
}

/**
 * A retry carries the key of the attempt that got no answer, even if the form was edited or reopened
 * since. The server then repeats its answer, or says that the first attempt was saved.
 */
async function sendWithKey(request: Request, target: string, send: (request: Request) => Promise<Response>) {
  const earlier = unanswered.get(target);
  const key = earlier && earlier.until > Date.now() ? earlier.key : newIdempotencyKey();
  request.headers.set('Idempotency-Key', key);
  try {
    const answer = await send(request);
    unanswered.delete(target);
    return answer;
  } catch (error) {
    const status = statusOf(error) ?? -1;
    if (status === 0 || status >= 500) unanswered.set(target, { key, until: Date.now() + retryWindowMs });
    else if (isAlreadySaved(error)) unanswered.delete(target);
    throw error;
  }
}

/** Makes a change take effect once: a second click shares the first one's answer, and a retry its key. */
export async function sendOnce(request: Request, send: (request: Request) => Promise<Response>): Promise<Response> {
  const { method, url, headers, signal } = request;
  const { files, text } = await contentOf(request);
  const target = JSON.stringify([method, url, headers.get('x-org'), headers.get('If-Match'), files]);
  const identity = JSON.stringify([target, headers.get('Authorization'), text]);
  const twin = underWay.get(identity);
  if (twin && !twin.signal.aborted) return (await twin.answer).clone();

  const needsKey = method === 'POST' && !headers.has('Idempotency-Key');
  const own = { answer: needsKey ? sendWithKey(request, target, send) : send(request), signal };
  underWay.set(identity, own);
  try {
    return (await own.answer).clone();
  } finally {
    if (underWay.get(identity) === own) underWay.delete(identity);
  }
}

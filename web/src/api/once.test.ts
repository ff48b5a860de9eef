import { expect, test, vi } from 'vitest';
import { ApiError } from './errors';
import { sendOnce } from './once';

const post = (path: string, body: BodyInit) => new Request(`http://steward.example/${path}`, { method: 'POST', body });

function server(...failures: (ApiError | null)[]) {
  const keys: (string | null)[] = [];
  const send = vi.fn(async (request: Request) => {
    keys.push(request.headers.get('Idempotency-Key'));
    await new Promise((resolve) => setTimeout(resolve, 20));
    const failure = failures.shift();
    if (failure) throw failure;
    return Response.json({ number: keys.length });
  });
  return { keys, send, attempt: (request: Request) => sendOnce(request, send).catch(() => null) };
}

const lost = new ApiError(0, { code: 'NETWORK' });

test('a second click shares the first answer, and a later one is new', async () => {
  const { keys, send } = server();
  const answers = await Promise.all([sendOnce(post('notes', 'a'), send), sendOnce(post('notes', 'a'), send)]);
  expect(await Promise.all(answers.map((answer) => answer.json()))).toEqual([{ number: 1 }, { number: 1 }]);
  await sendOnce(post('notes', 'a'), send);
  expect(new Set(keys).size).toBe(2);
});

test('after a lost answer the key stays, through an edit and an expired token, until the server has spoken', async () => {
  const saved = new ApiError(409, { code: 'CONFLICT', key: 'request.keyReused' });
  const { keys, attempt } = server(lost, new ApiError(401, {}), saved);
  for (const body of ['a', 'b', 'b', 'b']) await attempt(post('expenses', body));
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, true, false]);
});

test('another file is no retry', async () => {
  const { keys, attempt } = server(lost);
  for (const name of ['a.txt', 'b.txt', 'a.txt']) {
    const form = new FormData();
    form.set('file', new File(['text'], name));
    await attempt(post('documents', form));
  }
  expect(keys.map((key) => key === keys[0])).toEqual([true, false, true]);
});

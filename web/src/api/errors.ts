import type { Schemas } from './types';

/** A sentence of the server, as its key and the values in it. */
export type ServerText = Partial<Schemas['Text']>;

/** A refusal by the server, or code NETWORK with status 0 when it gave no answer. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly key?: string;
  readonly params?: ServerText['params'];
  readonly fields: Schemas['FieldError'][];
  /** The whole answer, with the keys that only some codes have. */
  readonly body: Partial<Schemas['ErrorBody']>;

  constructor(status: number, body: Partial<Schemas['ErrorBody']>) {
    super(body.message ?? `HTTP ${status}`);
    this.status = status;
    this.code = body.code ?? 'INTERNAL';
    this.key = body.key;
    this.params = body.params;
    this.fields = body.errors ?? [];
    this.body = body;
  }
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

/** Whether an error, an entry of one or a param is one of these texts. A test of the server checks the keys. */
export const hasKey = (said: unknown, ...keys: string[]) => keys.includes((said as ServerText | null)?.key ?? '');

/** A problem that the app has found itself, in the shape of the server's. The message is in the user's language. */
export const ownProblem = (field: string, message: string) =>
  new ApiError(400, { code: 'VALIDATION_FAILED', errors: [{ field, message, key: '', params: {} }] });

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError ? error.status : undefined;
}

/** An earlier attempt with this Idempotency-Key was saved, with other values. */
export const isAlreadySaved = (error: unknown) => hasKey(error, 'request.keyReused');

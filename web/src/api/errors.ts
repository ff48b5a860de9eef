import type { Schemas } from './types';

/** A refusal by the server, or code NETWORK with status 0 when it gave no answer. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly fields: Schemas['FieldError'][];
  /** The whole answer, with the keys that only some codes have. */
  readonly body: Partial<Schemas['ErrorBody']>;

  constructor(status: number, body: Partial<Schemas['ErrorBody']>) {
    super(body.message ?? `HTTP ${status}`);
    this.status = status;
    this.code = body.code ?? 'INTERNAL';
    this.fields = body.errors ?? [];
    this.body = body;
  }
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError ? error.status : undefined;
}

/** An earlier attempt with this Idempotency-Key was saved, with other values. */
export const isAlreadySaved = (error: unknown) =>
  hasCode(error, 'CONFLICT') && error.message.includes('Idempotency-Key');

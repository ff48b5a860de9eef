import { useRef } from 'react';
import { newIdempotencyKey } from '@/api/client';

/**
 * Gives the headers for a POST. Sending the same body again, after an answer was lost, then does the work once.
 * Without a body the key lasts as long as the form, so money cannot be booked twice, even with another amount.
 */
export function useRetryKey() {
  const keys = useRef(new Map<string, string>());
  return (body: unknown = null) => {
    const text = JSON.stringify(body);
    const key = keys.current.get(text) ?? newIdempotencyKey();
    keys.current.set(text, key);
    return { 'Idempotency-Key': key };
  };
}

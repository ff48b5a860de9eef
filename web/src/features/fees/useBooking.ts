import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { callPath, newIdempotencyKey } from '@/api/client';
import { notifySuccess } from '@/components/notify';
import { refreshRecords } from '../records/queries';

/**
 * Books one thing. The key lasts as long as the form, so that a double click, or a retry after a
 * lost answer, cannot book twice, even with another amount.
 */
export function useBooking<Body>(path: string[], done: string, onDone: () => void) {
  const [key] = useState(newIdempotencyKey);
  return useMutation({
    mutationFn: (body: Body) => callPath('POST', path, { body, headers: { 'Idempotency-Key': key } }),
    onSuccess: () => {
      notifySuccess(done);
      onDone();
    },
    // A refusal may mean that someone else has paid meanwhile.
    onSettled: () => void refreshRecords(),
  });
}

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { callPath, newIdempotencyKey } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import { notifySuccess } from './notify';

/** The mutation of a form that books money once, says `done` and closes. */
export function useBooking<Body>(path: string[], done: string, onDone: () => void) {
  // One key for the life of the form, so that no number of retries can book twice, even with another amount.
  const [key] = useState(newIdempotencyKey);
  return useMutation({
    mutationFn: (body: Body) => callPath('POST', path, { body, headers: { 'Idempotency-Key': key } }),
    onSuccess: () => {
      notifySuccess(done);
      onDone();
    },
    // A refusal may mean that someone else has paid meanwhile.
    onSettled: () => void queryClient.invalidateQueries({ queryKey: ['records'] }),
  });
}

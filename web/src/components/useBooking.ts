import { useMutation } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import { notifySuccess } from './notify';
import { useRetryKey } from './useRetryKey';

/** The mutation of a form that books money once, says `done` and closes. */
export function useBooking<Body>(path: string[], done: string, onDone: () => void) {
  const retryKey = useRetryKey();
  return useMutation({
    mutationFn: (body: Body) => callPath('POST', path, { body, headers: retryKey() }),
    onSuccess: () => {
      notifySuccess(done);
      onDone();
    },
    // A refusal may mean that someone else has paid meanwhile.
    onSettled: () => void queryClient.invalidateQueries({ queryKey: ['records'] }),
  });
}

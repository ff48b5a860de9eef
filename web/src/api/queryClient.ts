import { MutationCache, QueryClient } from '@tanstack/react-query';
import { isAlreadySaved, statusOf } from './errors';

/** Emptied whenever the user, tenant or profile changes, so query keys need not name them. */
export const queryClient: QueryClient = new QueryClient({
  mutationCache: new MutationCache({
    // Either way the screen is behind the store, and the user is told to look.
    onError: (error) => {
      if (statusOf(error) === 412 || isAlreadySaved(error))
        void queryClient.invalidateQueries({ queryKey: ['records'] });
    },
  }),
  defaultOptions: {
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && [0, 502, 503, 504].includes(statusOf(error) ?? -1),
    },
    mutations: { networkMode: 'always' },
  },
});

export const accessProfileKey = ['access-profile'];

export function reloadAccessProfile() {
  return queryClient.invalidateQueries({ queryKey: accessProfileKey }, { cancelRefetch: false });
}

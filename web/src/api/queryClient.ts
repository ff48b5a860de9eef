import { QueryClient } from '@tanstack/react-query';
import { statusOf } from './errors';

/** Emptied whenever the user, tenant or profile changes, so query keys need not name them. */
export const queryClient = new QueryClient({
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

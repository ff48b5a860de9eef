import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

/** Either end may be open. */
export type Period = { from?: string; to?: string };

export function reportPath(id: string, { from, to }: Period = {}) {
  const query = String(new URLSearchParams({ ...(from && { from }), ...(to && { to }) }));
  return `/projects/${id}/report${query && `?${query}`}`;
}

export const useReport = (id: string, period: Period) =>
  useQuery({
    queryKey: ['project-report', id, period],
    queryFn: ({ signal }) =>
      unwrap(api.GET('/api/v1/projects/{id}/report', { params: { path: { id }, query: period }, signal })),
    placeholderData: keepPreviousData,
    // An earlier preview would understate what a report reveals now.
    gcTime: 0,
  });

import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

export const reportPath = (id: string) => `/projects/${id}/report`;

export const useReport = (id: string) =>
  useQuery({
    queryKey: ['project-report', id],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/projects/{id}/report', { params: { path: { id } }, signal })),
    // An earlier preview would understate what a report reveals now.
    gcTime: 0,
  });

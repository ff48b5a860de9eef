import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

export const gridQuery = (id: string) =>
  queryOptions({
    queryKey: ['records', 'marks-grid', id],
    queryFn: () => unwrap(api.GET('/api/v1/classes/{id}/marks', { params: { path: { id } } })),
  });

export function useReportCard(id: string, query: { academicYearId?: string; term?: string; drafts?: boolean }) {
  return useQuery({
    queryKey: ['records', 'report-card', id, query],
    queryFn: () => unwrap(api.GET('/api/v1/students/{id}/report-card', { params: { path: { id }, query } })),
    placeholderData: keepPreviousData,
  });
}

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

export const usePortfolio = (query: { page?: number; limit?: number }) =>
  useQuery({
    queryKey: ['records', 'projects', 'portfolio', query],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/projects/portfolio', { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });

import { queryOptions, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';

export type SummaryLine = Schemas['SummaryLine'];

export interface SummaryQuery {
  by: 'currency' | 'month' | 'year' | 'fund' | 'campaign';
  from?: string;
  to?: string;
  donorId?: string;
}

/** Every page of the totals, since a chart or a sum of only the first would mislead. */
export function summaryQuery(query: SummaryQuery) {
  return queryOptions({
    queryKey: ['records', 'donations', 'summary', query],
    queryFn: async ({ signal }) => {
      const lines: SummaryLine[] = [];
      for (let page = 1; ; page++) {
        const params = { query: { ...query, page, limit: 200 } };
        const { data, meta } = await unwrap(api.GET('/api/v1/donations/summary', { params, signal }));
        lines.push(...data);
        if (page >= meta.totalPages) return lines;
      }
    },
  });
}

export const useSummary = (query: SummaryQuery) => useQuery(summaryQuery(query));

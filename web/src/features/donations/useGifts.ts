import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import type { Page, Schemas } from '@/api/types';
import { hasDetails } from './gift';

/** A page of the donations whose details the caller reads. */
export function useGifts(query: Record<string, string | number>) {
  return useQuery({
    queryKey: ['records', 'donations', 'gifts', query],
    queryFn: async ({ signal }) => {
      const { data, meta } = (await callPath<Page<Schemas['Donation']>>('GET', ['donations'], { query, signal })).data;
      return { meta, data: data.filter(hasDetails) };
    },
    placeholderData: keepPreviousData,
  });
}

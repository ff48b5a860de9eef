import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { AnyRecord, OpenRecord, Values } from '@/api/records';
import type { Page } from '@/api/types';

type Query = Record<string, string | number>;

/** A link as listed from one end; its other keys are its terms. */
export interface LinkRow extends Values {
  id: string;
  name: string | null;
  etag: string;
  validFrom: string | null;
  validUntil: string | null;
}

export function usePage<Row = AnyRecord>(path: string[], query: Query) {
  return useQuery({
    queryKey: ['records', ...path, query],
    queryFn: async ({ signal }) => (await callPath<Page<Row>>('GET', path, { query, signal })).data,
    placeholderData: keepPreviousData,
  });
}

/** Without `scopes`, every group but the sensitive one. */
export const recordQuery = (entity: string, id: string, scopes?: string) =>
  queryOptions({
    queryKey: ['records', entity, 'one', id, scopes],
    // Coming back to the window is no new look at sensitive values.
    refetchOnWindowFocus: scopes === undefined,
    queryFn: async ({ signal }): Promise<OpenRecord> => {
      const query = scopes === undefined ? {} : { scopes };
      const { data, headers } = await callPath<AnyRecord>('GET', [entity, id], { query, signal });
      const rights = { scopes: {}, actions: {}, ...JSON.parse(headers.get('X-Access') ?? '{}') };
      return { record: data, rights, etag: headers.get('ETag') ?? '' };
    },
  });

/** Records show each other's names and links, so one change can touch any of them. */
export const refreshRecords = () => queryClient.invalidateQueries({ queryKey: ['records'] });

import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';

export const receiptQuery = (id: string) =>
  queryOptions({
    queryKey: ['records', 'receipts', 'one', id],
    queryFn: () => unwrap(api.GET('/api/v1/receipts/{id}', { params: { path: { id } } })),
  });

/** The server answers with the same receipt until what it says would change. */
export const currentAnnual = (donorId: string, year: number) =>
  unwrap(api.POST('/api/v1/donors/{id}/annual-receipts', { params: { path: { id: donorId } }, body: { year } }));

/** The newest is the one that stands. */
export async function receiptIdOf(donationId: string) {
  const { data } = await unwrap(api.GET('/api/v1/receipts', { params: { query: { donationId, limit: 1 } } }));
  return data[0]?.id;
}

export const refreshReceipts = () => queryClient.invalidateQueries({ queryKey: ['records', 'receipts'] });

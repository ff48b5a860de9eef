import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { subtract } from '@/components/decimal';

export const useSchedule = (id: string) =>
  useQuery({
    queryKey: ['records', 'pledges', id, 'schedule'],
    queryFn: () => unwrap(api.GET('/api/v1/pledges/{id}/schedule', { params: { path: { id } } })),
  });

/** The first instalment that is not paid in full, and what it lacks. */
export function nextDue({ instalments }: Schemas['PledgeSchedule']) {
  const next = instalments.find(({ status }) => status === 'overdue' || status === 'upcoming');
  return next && { dueOn: next.dueOn, amount: subtract(next.amount, next.paid ?? '0') };
}

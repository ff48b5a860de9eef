import { queryOptions, useQueries, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';

export const placementQuery = (id: string) =>
  queryOptions({
    queryKey: ['records', 'classes', id, 'placement'],
    queryFn: () => unwrap(api.GET('/api/v1/classes/{id}/placement', { params: { path: { id } } })),
  });

export interface HeldClass {
  id: string;
  name: string | null;
  hint?: string | null;
}

/** The classes whose places have not ended by a day, and the one that a move most likely leaves. */
export function useHeldClasses(studentId: string, day: string, enabled: boolean) {
  const places = useQuery({
    queryKey: ['records', 'students', studentId, 'classes', 'held'],
    queryFn: () =>
      unwrap(api.GET('/api/v1/students/{id}/classes', { params: { path: { id: studentId }, query: { limit: 200 } } })),
    enabled,
  });
  const held = (places.data?.data ?? [])
    .filter(({ validUntil }) => !validUntil || validUntil > day)
    // A student who comes back to a class has several places in it.
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index);
  const begun = held.filter(({ validFrom }) => !validFrom || validFrom <= day);
  const placements = useQueries({ queries: begun.length > 1 ? begun.map(({ id }) => placementQuery(id)) : [] });
  // A club has no grade, and a move seldom leaves one.
  const likely = begun.find((_, index) => placements[index]?.data?.gradeId) ?? begun[0];
  return { held, likelyId: likely?.id, isLoading: places.isLoading || placements.some((one) => one.isLoading) };
}

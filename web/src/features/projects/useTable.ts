import { useState } from 'react';
import { usePage } from '@/records/queries';
import { rowsPath } from '@/records/tables/table';
import { usePlace } from './queries';

/** A page of one of a project's tables, narrowed by a search and a status. */
export function useTable<Row>(projectId: string, key: string) {
  const place = usePlace(projectId, key);
  const [asked, setAsked] = useState({ page: 1, q: '', status: '' });
  const narrowing = { q: asked.q, 'filter[status]': asked.status };
  const query = usePage<Row>(rowsPath(place), { page: asked.page, ...narrowing });
  // A change to the last row of a page can leave nothing on it.
  if (asked.page > 1 && !query.isPlaceholderData && query.data?.data.length === 0) {
    setAsked({ ...asked, page: asked.page - 1 });
  }
  return {
    ...asked,
    place,
    query,
    narrowing,
    isNarrowed: asked.q !== '' || asked.status !== '',
    ask: (change: Partial<typeof asked>) => setAsked((now) => ({ ...now, page: 1, ...change })),
  };
}

export type ProjectTable<Row> = ReturnType<typeof useTable<Row>>;

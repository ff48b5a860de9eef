import { useSearchParams } from 'react-router';

/** A list's page, search, sort and filters, kept in the URL. */
export function useListState() {
  const [params, setParams] = useSearchParams();
  const page = Number(params.get('page'));

  /** Sets parameters, dropping the empty ones, and goes back to the first page. */
  function set(changes: Record<string, string | null | undefined>) {
    // The address bar is ahead of `params` when two changes come before a redraw.
    const next = new URLSearchParams(location.search);
    next.delete('page');
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace: 'q' in changes && params.has('q') });
  }

  return {
    params,
    page: Number.isInteger(page) && page > 0 ? page : 1,
    q: params.get('q') ?? '',
    sort: params.get('sort') ?? '',
    get: (name: string) => params.get(name) ?? undefined,
    set,
    setPage: (wanted: number) => set({ page: wanted > 1 ? String(wanted) : null }),
  };
}

export type ListState = ReturnType<typeof useListState>;

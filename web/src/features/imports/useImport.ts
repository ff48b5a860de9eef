import { useWindowEvent } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { refreshRecords } from '@/records/queries';
import { newProgressKey, type Query, send, sentOnce, type Upload } from './upload';

/** The dry run of a file, and its import with the same query. Without an upload it waits. */
export function useImport<Result>(path: string[], upload: Upload | undefined, query: Query) {
  const attempt = JSON.stringify([path, upload?.key, query]);
  const keys = useMemo(() => ({ attempt, check: newProgressKey(), run: newProgressKey() }), [attempt]);
  const check = useQuery({
    ...sentOnce,
    queryKey: ['imports', 'check', attempt],
    queryFn: ({ signal }) =>
      send<Result>(path, upload as Upload, { ...query, dryRun: 'true', progressKey: keys.check }, signal),
    enabled: upload !== undefined,
  });
  const run = useMutation({
    mutationFn: (progressKey: string) => send<Result>(path, upload as Upload, { ...query, progressKey }),
    // Without an answer it may still have been saved.
    onSettled: () => void refreshRecords(),
    gcTime: 0,
  });
  useWindowEvent('beforeunload', (event) => run.isPending && event.preventDefault());
  // What became of an earlier file or earlier answers says nothing about these.
  const isCurrent = run.variables === keys.run;
  return {
    preview: check.isFetching ? undefined : check.data,
    result: isCurrent ? run.data : undefined,
    error: (isCurrent && run.error) || (check.isFetching ? null : check.error),
    isImporting: run.isPending,
    /** The import was sent, and has failed. */
    hasFailed: isCurrent && run.isError,
    progressKey: run.isPending ? keys.run : keys.check,
    start: () => run.mutate(keys.run),
    checkAgain: () => {
      run.reset();
      return check.refetch();
    },
  };
}

export type Import<Result> = ReturnType<typeof useImport<Result>>;

import { useQuery } from '@tanstack/react-query';
import { recordQuery } from '@/records/queries';
import type { TablePlace } from '@/records/tables/table';
import { useAccess } from '@/session/access';

/** One of a project's tables, as the catalogue describes it. */
export function usePlace(recordId: string, key: string): TablePlace {
  const table = useAccess()
    .entity('projects')
    ?.tables.find((table) => table.key === key);
  if (!table) throw new Error(`Projects have no table ${key}`);
  return { entity: 'projects', recordId, table };
}

/** For lists across projects, whose rows do not say what the caller may do. Undefined until known. */
export const useRightsOn = (projectId: string, isWanted: boolean) =>
  useQuery({ ...recordQuery('projects', projectId), enabled: isWanted, staleTime: 60_000 }).data?.rights;

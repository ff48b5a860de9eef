import { useQuery } from '@tanstack/react-query';
import { fetchFile } from '@/api/files';
import { type AnyRecord, groupOf } from '@/api/records';
import type { Entity } from '@/session/access';
import { placedFields } from '../fields';
import { thumbnailOf } from './pictures';

export interface Photo {
  recordId: string;
  fileId: string;
}

export const photoField = (entity: Entity) => placedFields(entity).find(({ type }) => type === 'photo');

export function photoOf(entity: Entity, record: AnyRecord): Photo | undefined {
  const field = photoField(entity);
  const fileId = field && groupOf(record, field.scope.key)?.[field.key];
  return typeof fileId === 'string' ? { recordId: record.id, fileId } : undefined;
}

/** A new photo has a new id, so one that has been fetched never goes stale. */
export function usePhoto(entity: string, photo?: Photo): string | undefined {
  return useQuery({
    queryKey: ['photos', photo?.fileId],
    queryFn: async ({ signal }) => thumbnailOf(await fetchFile([entity, photo?.recordId ?? '', 'photo'], signal)),
    enabled: photo !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
  }).data;
}

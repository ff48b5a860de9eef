import { callPath, newIdempotencyKey } from '@/api/client';
import { loadServerTexts } from '@/i18n/serverText';

export const largestImport = 10 * 1024 * 1024;

/** A file as it was when it was chosen. */
export interface Upload {
  key: string;
  file: File;
}

/** A browser refuses to send a file that has changed on disk. With a copy, what is imported is what was previewed. */
export const copyOf = async (file: File): Promise<Upload> => ({
  key: newIdempotencyKey(),
  file: new File([await file.arrayBuffer()], file.name),
});

export type Query = Record<string, string | undefined>;

export async function send<Answer>(path: string[], { file }: Upload, query: Query, signal?: AbortSignal) {
  const body = new FormData();
  body.set('file', file);
  // Warnings and remarks come by key.
  const [answer] = await Promise.all([callPath<Answer>('POST', path, { body, query, signal }), loadServerTexts()]);
  return answer.data;
}

/** For a query that sends a file: it runs once, and its answer goes with its page. */
export const sentOnce = { staleTime: 'static', gcTime: 0, retry: false, structuralSharing: false } as const;

export const newProgressKey = () => newIdempotencyKey().replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');

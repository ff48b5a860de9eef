import { callPath, requestPath } from './client';

/** The server's limit, known here so that a file is refused before it is sent. */
export const largestFile = 25 * 1024 * 1024;

function formOf(file: File) {
  const body = new FormData();
  body.set('file', file);
  return body;
}

export const uploadFile = <Answer>(path: string[], file: File, query?: Record<string, string>) =>
  callPath<Answer>('POST', path, { body: formOf(file), query });

export const replaceFile = <Answer>(path: string[], file: File, etag: string, query?: Record<string, string>) =>
  callPath<Answer>('PUT', path, { body: formOf(file), etag, query });

/** Files are behind the guard, so a plain link or `src` cannot fetch them. */
export async function fetchFile(path: string[], signal?: AbortSignal): Promise<Blob> {
  return (await requestPath('GET', path, { signal })).blob();
}

export const downloadFile = async (path: string[], name: string) => saveFile(await fetchFile(path), name);

/** The three ways in which Go's mime.FormatMediaType writes a name: encoded, quoted or bare. */
export function attachmentName(disposition: string): string | undefined {
  const match = /^attachment; filename(?:\*=utf-8''(.+)|="(.+)"|=(.+))$/.exec(disposition);
  const [, encoded, quoted, bare] = match ?? [];
  return encoded ? decodeURIComponent(encoded) : (quoted?.replace(/\\(.)/g, '$1') ?? bare);
}

/** Saves an answer under the name that the server gives it. */
export async function saveAttachment(path: string[], query?: Record<string, string | number | undefined>) {
  const answer = await requestPath('GET', path, { query });
  const name = attachmentName(answer.headers.get('Content-Disposition') ?? '');
  saveFile(await answer.blob(), name ?? [path.join('-'), query?.format].filter(Boolean).join('.'));
}

export function saveFile(file: Blob, name: string) {
  // Without its own type, an uploaded page cannot be opened under this origin.
  const url = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

import { ApiError } from '@/api/errors';

/** Pairs each `entries[i].field` error of a refusal with the entry that was sent in that place. */
export function entryProblems<Entry>(error: unknown, sent: Entry[] = []) {
  if (!(error instanceof ApiError)) return [];
  return error.fields.flatMap((problem) => {
    const [, place, field] = /^entries\[(\d+)]\.(\w+)$/.exec(problem.field) ?? [];
    const entry = sent[Number(place)];
    return entry && field ? [{ ...problem, entry, field }] : [];
  });
}

import type { FileColumn, FileColumns, Target } from '../types';

/** The user's own matches, by the place of each column. Null leaves a column out. */
export type Matches = ReadonlyMap<string, string | null>;

export interface MatchedColumn extends FileColumn {
  /** Its heading, and which of the columns with that heading it is. A corrected file may have moved it. */
  place: string;
}

/** The server's matches, with the user's over them. */
export function matched({ columns, fields }: FileColumns, matches: Matches): MatchedColumn[] {
  const seen = new Map<string, number>();
  return columns.map((column) => {
    seen.set(column.heading, (seen.get(column.heading) ?? 0) + 1);
    const place = `${seen.get(column.heading)}:${column.heading}`;
    const own = matches.get(place);
    const stands = own === null || fields.some(({ key }) => key === own);
    const field = stands ? (own ?? null) : column.field;
    // The server's remark is about its own match.
    return { ...column, place, field, remark: field === column.field ? column.remark : undefined };
  });
}

/** Names every column, or the server would match the rest anew, and not as the user saw them. */
export const mappingOf = (columns: FileColumn[]) =>
  JSON.stringify(Object.fromEntries(columns.map(({ number, field }) => [`#${number}`, field])));

/** Equal for two files whose columns mean the same, so that a corrected file needs no second look. */
export const layoutOf = (columns: MatchedColumn[]) =>
  JSON.stringify(columns.map(({ place, field }) => [place, field]).sort());

export function fieldsMatchedTwice(columns: FileColumn[], targets: Target[]): Set<string | null> {
  const takesSeveral = (field: string | null) => targets.some((target) => target.key === field && target.takesSeveral);
  const fields = columns.map(({ field }) => field).filter((field) => !takesSeveral(field));
  return new Set(fields.filter((field, index) => field !== null && fields.indexOf(field) < index));
}

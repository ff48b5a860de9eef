import type { Schemas } from '@/api/types';
import type { Status } from './status';

export type Line = Schemas['RegisterLine'];

export interface Edit {
  status: Status;
  reason: string;
  /** The version on the screen when the edit began, which a refetch must not move. */
  version: number;
  /** Someone else has saved something different since. */
  isContested?: boolean;
}

/** By student. */
export type Edits = Record<string, Edit>;

const isStored = (line: Line, edit: Edit) =>
  edit.status === (line.status ?? 'present') && edit.reason === (line.reason ?? '');

export function withEdit(edits: Edits, line: Line, change: Partial<Edit> | null): Edits {
  const { [line.studentId]: earlier, ...others } = edits;
  const stored: Edit = { status: line.status ?? 'present', reason: line.reason ?? '', version: line.version };
  const edit = { ...(earlier ?? stored), ...change };
  if (edit.status === 'present') edit.reason = '';
  return change === null || isStored(line, edit) ? others : { ...others, [line.studentId]: edit };
}

/** After a 409: keeps what was typed, on top of what is stored now. */
export function rebased(edits: Edits, lines: Line[]): Edits {
  return lines.reduce((all, line) => {
    const edit = edits[line.studentId];
    if (!edit || edit.version === line.version) return all;
    return withEdit(all, line, { version: line.version, isContested: true });
  }, edits);
}

/** Only for students still on the register: any other edit could be neither seen nor undone. */
export const entriesOf = (edits: Edits, lines: Line[]) =>
  lines.flatMap(({ studentId }) => {
    const edit = edits[studentId];
    return edit ? [{ studentId, status: edit.status, reason: edit.reason, version: edit.version }] : [];
  });

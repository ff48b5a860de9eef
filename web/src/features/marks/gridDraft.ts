import type { Schemas } from '@/api/types';
import { readDecimal } from '@/components/decimal';
import { i18n } from '@/i18n';
import { formatsIn } from '@/i18n/format';

export type Grid = Schemas['MarksGrid'];
export type Assessment = Schemas['Assessment'];
export type Stored = Schemas['GridCell'] | undefined;
export type Part = 'score' | 'comment';

/** Only the parts that were typed, so that the other follows what is stored. */
export interface Edit extends Partial<Record<Part, string>> {
  /** The version on the screen when the edit began, which a refetch must not move. */
  version: number;
  /** Someone else has saved this cell since. */
  isContested?: boolean;
}

/** By `cellKey`. */
export type Edits = Record<string, Edit>;

export const cellKey = (studentId: string, assessmentId: string) => `${studentId} ${assessmentId}`;
export const storedIn = (row: Schemas['GridRow'], id: string) => row.cells.find((cell) => cell.assessmentId === id);
export const textOf = (stored: Stored, part: Part) =>
  part === 'score' ? formatsIn(i18n.language).writeNumber(String(stored?.score ?? '')) : (stored?.comment ?? '');

/** Null for an empty cell, and undefined for what is no score out of that maximum. */
export function readScore(typed: string, maximum: number | null): number | null | undefined {
  if (typed.trim() === '') return null;
  const decimal = readDecimal(formatsIn(i18n.language).readNumber(typed)?.decimal ?? '');
  return decimal !== null && maximum !== null && Number(decimal) <= maximum ? Number(decimal) : undefined;
}

export function withText(edits: Edits, key: string, stored: Stored, part: Part, text: string): Edits {
  const { [key]: earlier, ...others } = edits;
  const edit: Edit = { version: stored?.version ?? 0, ...earlier };
  edit[part] = text === textOf(stored, part) ? undefined : text;
  return edit.score === undefined && edit.comment === undefined ? others : { ...others, [key]: edit };
}

export function editedCells(edits: Edits, grid: Grid) {
  return grid.rows.flatMap((row) =>
    grid.assessments.flatMap((assessment) => {
      const key = cellKey(row.studentId, assessment.id);
      const edit = edits[key];
      if (!edit) return [];
      const stored = storedIn(row, assessment.id);
      // A score that is left out stays as it is stored.
      const score = edit.score === undefined ? undefined : readScore(edit.score, assessment.maxScore);
      const entry = {
        studentId: row.studentId,
        assessmentId: assessment.id,
        score,
        comment: edit.comment,
        version: edit.version,
      };
      return [{ key, row, assessment, edit, stored, entry, isBad: edit.score !== undefined && score === undefined }];
    }),
  );
}

/** After a 409: keeps what was typed, on top of what is stored now. */
export function rebased(edits: Edits, grid: Grid): Edits {
  return Object.fromEntries(
    editedCells(edits, grid).map(({ key, edit, stored }) => {
      const version = stored?.version ?? 0;
      return [key, version === edit.version ? edit : { ...edit, version, isContested: true }];
    }),
  );
}

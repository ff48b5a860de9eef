import { expect, test } from 'vitest';
import { cellKey, editedCells, type Grid, readScore, rebased, withText } from './gridDraft';

const key = cellKey('ada', 'quiz');
const cell = (score: number, version: number) => ({ assessmentId: 'quiz', score, comment: null, version });
const gridWith = (stored: object) =>
  ({ assessments: [{ id: 'quiz', maxScore: 10 }], rows: [{ studentId: 'ada', cells: [stored] }] }) as Grid;

test('tells an empty cell from a bad one', () => {
  expect(['', '٧٫٥', '10', '10,1', 'x'].map((typed) => readScore(typed, 10))).toEqual([
    null,
    7.5,
    10,
    undefined,
    undefined,
  ]);
});

test('typing the stored value again is no edit', () => {
  expect(withText(withText({}, key, cell(7, 1), 'score', '8'), key, cell(7, 1), 'score', '7')).toEqual({});
});

test('a comment never overwrites the score that someone else saved', () => {
  const edits = withText({}, key, cell(7, 1), 'comment', 'Good');
  const fresh = gridWith(cell(9, 2));
  expect(editedCells(edits, fresh)[0]?.entry.version).toBe(1);
  expect(editedCells(rebased(edits, fresh), fresh)[0]?.entry).toMatchObject({
    score: undefined,
    comment: 'Good',
    version: 2,
  });
});

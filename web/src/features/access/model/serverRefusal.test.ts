import { expect, test } from 'vitest';
import { refusalIn } from './serverRefusal';

test.each([
  [
    'You may not give: students.fees.read, students.export, and more',
    { kind: 'permissions', lacking: ['students.fees.read', 'students.export'] },
  ],
  ['You may not hand on what your own policy lacks: *', { kind: 'permissions', lacking: ['*'] }],
  ['You may not hand on what your own policy lacks: school, students.*', { kind: 'modules', lacking: ['school'] }],
  ['You may only manage members who rank below you', { kind: 'rank' }],
  ['Something new: school', undefined],
])('%s', (message, refusal) => {
  expect(refusalIn(message)).toEqual(refusal);
});

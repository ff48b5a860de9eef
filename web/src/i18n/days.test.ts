import { expect, test } from 'vitest';
import { dayOf, startOfDay } from './days';

test.each([
  ['UTC', '2031-03-01', '2031-03-01T00:00:00.000Z'],
  ['Asia/Kathmandu', '2031-03-01', '2031-02-28T18:15:00.000Z'],
  ['Pacific/Kiritimati', '2031-01-01', '2030-12-31T10:00:00.000Z'],
  ['America/Los_Angeles', '2024-07-01', '2024-07-01T07:00:00.000Z'],
  // The clocks went from 23:59 to 01:00.
  ['Asia/Beirut', '2024-03-31', '2024-03-30T22:00:00.000Z'],
])('in %s, %s starts at %s', (zone, day, instant) => {
  expect(startOfDay(day, zone)).toBe(instant);
  expect(dayOf(instant, zone)).toBe(day);
});

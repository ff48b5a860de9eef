import { expect, test } from 'vitest';
import { flattened, nested } from './customFields';

test('a custom value cannot be mistaken for a built-in one of the same name', () => {
  const group = { notes: 'a', customFields: { notes: 'b', consent: false, cleared: null } };
  expect(flattened(group)).toMatchObject({ notes: 'a', 'customFields.notes': 'b' });
  expect(nested(flattened(group))).toEqual(group);
});

test('a group without custom values sends none', () => {
  expect(nested({ notes: 'a' })).toEqual({ notes: 'a' });
});

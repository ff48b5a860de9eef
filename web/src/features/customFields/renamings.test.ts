import { expect, test } from 'vitest';
import { renamings } from './renamings';

const stored = ['Kite', 'Owl', 'Wren'];
const guess = (typed: string[], chosen: Record<string, string> = {}) =>
  Object.fromEntries(renamings(stored, typed, new Map(Object.entries(chosen))));

test('a new line in the place of an old one is its new name', () => {
  expect(guess(['Hawk', 'Kite', 'Barn owl', 'Wren'])).toEqual({ Owl: 'Barn owl' });
  expect(guess(['Red kite', 'Barn owl', 'Wren'])).toEqual({ Kite: 'Red kite', Owl: 'Barn owl' });
});

test('a line that is dropped, or is one of several, is not guessed at', () => {
  expect(guess(['Owl', 'Wren', 'Hawk'])).toEqual({ Kite: '' });
  expect(guess(['Hawk', 'Wren'])).toEqual({ Kite: '', Owl: '' });
});

test('a choice counts while its option is typed', () => {
  expect(guess(['Hawk', 'Owl', 'Wren'], { Kite: '' })).toEqual({ Kite: '' });
  expect(guess(['Hawk', 'Owl', 'Wren'], { Kite: 'Owl' })).toEqual({ Kite: 'Owl' });
  expect(guess(['Hawk', 'Owl', 'Wren'], { Kite: 'Haw' })).toEqual({ Kite: 'Hawk' });
});

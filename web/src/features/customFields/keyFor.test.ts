import { expect, test } from 'vitest';
import { keyFor } from './keyFor';

test.each([
  ['Régime alimentaire?', [], 'regime_alimentaire'],
  ['2nd language', [], 'field_2nd_language'],
  ['فصيلة الدم', ['field', 'field_2'], 'field_3'],
  ['House', ['HOUSE'], 'house_2'],
])('the key for %s', (label, taken, key) => expect(keyFor(label, taken)).toBe(key));

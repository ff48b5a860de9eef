import { expect, test } from 'vitest';
import type { Field } from '@/api/records';
import { changedValues, defaultsOf, errorPaths, filledValues, givenIn } from './fields';

function field(key: string, type: Field['type'], more: Partial<Field> = {}): Field {
  const flags = { isRequired: false, isReadOnly: false, isName: false, isColumn: false };
  return { key, label: key, type, options: [], default: null, entity: null, currencyField: null, ...flags, ...more };
}

const fields = [
  field('name', 'text'),
  field('size', 'integer', { default: '3' }),
  field('flag', 'boolean'),
  field('photo', 'text', { isReadOnly: true }),
  field('contacts', 'list', { items: [field('phone', 'phone'), field('note', 'text')] }),
];

test('a patch holds only what changed, with null for what was cleared', () => {
  const before = { name: 'Ada', size: 3, flag: true, photo: 'a', contacts: [{ phone: '1', note: null }] };
  expect(changedValues(fields, before, { ...before, name: ' Ada ', size: '3', photo: 'b' })).toEqual({});
  expect(changedValues(fields, before, { name: ' ', size: 0, flag: false, contacts: [] })).toEqual({
    name: null,
    size: 0,
    flag: false,
    contacts: [],
  });
});

test('a half-typed number does not clear the field', () => {
  expect(changedValues(fields, { size: 3 }, { size: '-' })).toEqual({ size: '-' });
});

test('a create starts from the defaults and leaves out what is empty', () => {
  const typed = { ...defaultsOf(fields), name: '', contacts: [{ phone: '1', note: '' }] };
  expect(filledValues(fields, typed)).toEqual({ size: 3, contacts: [{ phone: '1' }] });
});

test('errors inside a list have a place', () => {
  expect(errorPaths('s.', fields, { contacts: [{}, {}] })).toContain('s.contacts[1].phone');
});

test('a new record starts from the defaults, the currency of the tenant and the address', () => {
  const gift = [
    field('amount', 'money'),
    field('currency', 'currency'),
    field('isAnonymous', 'boolean', { default: 'false' }),
    field('status', 'choice', { isReadOnly: true }),
  ];
  expect(defaultsOf(gift, 'EUR')).toEqual({ currency: 'EUR', isAnonymous: false });
  const address = new URLSearchParams('details.isAnonymous=true&details.status=posted&other.amount=1');
  expect(givenIn(address, 'details.', gift)).toEqual({ isAnonymous: true });
  expect(filledValues(gift, { amount: '75.000' })).toEqual({ amount: '75.000' });
});

import { describe, expect, test } from 'vitest';
import { arabic } from './arabic';
import { english } from './english';

function flatten(texts: unknown, path = ''): [string, string][] {
  if (typeof texts === 'string') return [[path, texts]];
  return Object.entries(texts ?? {}).flatMap(([key, inner]) => flatten(inner, path ? `${path}.${key}` : key));
}

const pluralForms = new Intl.PluralRules('ar').resolvedOptions().pluralCategories;
const pluralSuffix = /_(zero|one|two|few|many|other)$/;
const placeholders = (text = '') => [...text.matchAll(/{{\s*(\w+)/g)].map((match) => match[1]).sort();

describe.each(Object.entries(english))('the Arabic of %s', (namespace, texts) => {
  const source = flatten(texts);
  const translated = new Map(flatten(arabic[namespace as keyof typeof arabic]));

  test('has every key, in all six plural forms, and no other', () => {
    const wanted = source.flatMap(([key]) =>
      pluralSuffix.test(key) ? pluralForms.map((form) => key.replace(pluralSuffix, `_${form}`)) : [key],
    );
    expect([...translated.keys()].sort()).toEqual([...new Set(wanted)].sort());
  });

  test('keeps the placeholders', () => {
    for (const [key, text] of source.filter(([key]) => !/_(zero|one)$/.test(key))) {
      expect(placeholders(translated.get(key)), key).toEqual(placeholders(text));
    }
  });
});

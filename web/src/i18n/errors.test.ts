import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { ApiError } from '@/api/errors';
import { loadLanguage } from '.';
import { errorText, fieldErrors, prepareToShow } from './errors';
import { label, option } from './labels';
import { serverText } from './serverText';

const served = {
  en: {
    long: { one: 'use one character', other: 'use {count} characters' },
    taken: { other: 'Another {noun:label} is called {name:quoted}' },
    left: { other: '{amount:amount} on {day:date}: {status:option}' },
    because: { other: 'Left out: {reasons}' },
  },
  ar: {
    long: { zero: 'صفر', one: 'حرف', two: 'حرفان', few: '{count} أحرف', many: '{count} حرفًا', other: '{count} حرف' },
    taken: { other: 'يوجد {noun:label} باسم {name:quoted}' },
    left: { other: 'الحالة: {status:option}' },
  },
};

const invalid = new ApiError(400, {
  code: 'VALIDATION_FAILED',
  errors: [
    { field: 'a.name', message: 'must be at most 200 characters', key: 'long', params: { count: 200 } },
    { field: 'a.other', message: 'breaks a new rule', key: 'constructor', params: {} },
  ],
});

beforeAll(async () => {
  vi.stubGlobal('fetch', async () => new Response('', { status: 503 }));
  await prepareToShow(invalid);
  expect(fieldErrors(invalid)['a.name'], 'without the texts').toBe('Must be at most 200 characters');

  vi.stubGlobal('fetch', async (url: string) => Response.json({ texts: served[url.endsWith('=ar') ? 'ar' : 'en'] }));
  await prepareToShow(invalid);
  return vi.unstubAllGlobals;
});

afterEach(() => loadLanguage('en'));

test('field errors are translated by key, and an unknown one keeps its English', async () => {
  expect(fieldErrors(invalid)).toEqual({ 'a.name': 'Use 200 characters', 'a.other': 'Breaks a new rule' });
  await loadLanguage('ar');
  expect(fieldErrors(invalid)).toEqual({ 'a.name': '200 حرف', 'a.other': 'Breaks a new rule' });
});

test('a count chooses among the six Arabic forms', async () => {
  await loadLanguage('ar');
  const said = [0, 1, 2, 3, 11, 100].map((count) => serverText({ key: 'long', params: { count } }));
  expect(said).toEqual(['صفر', 'حرف', 'حرفان', '3 أحرف', '11 حرفًا', '100 حرف']);
});

test('labels are translated, and what a user wrote stays text', async () => {
  const name = '{noun} {{noun}} $t(save) $&';
  const taken = new ApiError(409, { code: 'CONFLICT', key: 'taken', params: { noun: 'student', name } });
  expect(errorText(taken)).toBe(`Another student is called “\u2068${name}\u2069”`);
  await loadLanguage('ar');
  expect(errorText(taken)).toBe(`يوجد طالب باسم «\u2068${name}\u2069»`);
});

test('amounts, days, options and inner texts are put into words', async () => {
  const left = { key: 'left', params: { amount: '1300.50', day: '2026-03-04', status: 'enrolled' } };
  expect(serverText(left)).toBe('1,300.50 on Mar 4, 2026: Enrolled');
  const reasons = [1, 5].map((count) => ({ key: 'long', params: { count } }));
  expect(serverText({ key: 'because', params: { reasons } })).toBe('Left out: use one character, use 5 characters');
  await loadLanguage('ar');
  expect(serverText(left)).toBe('الحالة: مقيّد');
});

test('a failure without a known key is told by its code, or else in English', async () => {
  await loadLanguage('ar');
  expect(errorText(new ApiError(502, {}))).toBe('حدث خطأ في الخادم.');
  expect(errorText(new ApiError(409, { code: 'NEW', key: 'new', message: 'A new refusal' }))).toBe('A new refusal');
});

test('labels fall back to English', async () => {
  await loadLanguage('ar');
  expect([label('Students'), option('enrolled'), label('A new field'), label('constructor')]).toEqual([
    'الطلاب',
    'مقيّد',
    'A new field',
    'constructor',
  ]);
});

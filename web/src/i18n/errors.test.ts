import { afterEach, expect, test } from 'vitest';
import { ApiError } from '@/api/errors';
import { loadLanguage } from '.';
import { errorText, fieldErrors } from './errors';
import { label, option } from './labels';

afterEach(() => loadLanguage('en'));

const invalid = new ApiError(400, {
  code: 'VALIDATION_FAILED',
  errors: [
    { field: 'a.name', message: 'must be at most 200 characters' },
    { field: 'a.email', message: 'must be an email address' },
    { field: 'a.other', message: 'breaks a new rule' },
  ],
});

test('field errors are translated, and an unknown one keeps its English', async () => {
  expect(fieldErrors(invalid)).toEqual({
    'a.name': 'Use at most 200 characters',
    'a.email': 'Must be an email address',
    'a.other': 'Breaks a new rule',
  });
  await loadLanguage('ar');
  expect(fieldErrors(invalid)).toEqual({
    'a.name': 'الحد الأقصى لعدد الأحرف 200',
    'a.email': 'أدخل عنوان بريد إلكتروني صحيحًا',
    'a.other': 'Breaks a new rule',
  });
});

test('a refusal is told by its code, and keeps the reason that only the server knows', async () => {
  const exceeded = new ApiError(403, { code: 'DELEGATION_EXCEEDED', message: 'You may not give students.*' });
  expect(errorText(exceeded)).toBe(exceeded.message);
  expect(errorText(new ApiError(409, { code: 'NEW_CODE', message: 'A new refusal' }))).toBe('A new refusal');
  await loadLanguage('ar');
  expect(errorText(new ApiError(403, { code: 'TENANT_INACTIVE', message: 'Suspended' }))).toBe('هذه المؤسسة موقوفة.');
  expect(errorText(exceeded)).toMatch(/^هذا يتجاوز.*You may not give students/);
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

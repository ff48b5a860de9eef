import { expect, test } from 'vitest';
import { refusalIn } from './serverRefusal';

const permissions = ['students.fees.read', 'students.export'];

test.each([
  ['tenancy.mayNotGiveMore', { lacking: permissions }, { kind: 'permissions', lacking: permissions }],
  ['tenancy.beyondOwnPolicy', { lacking: ['*'] }, { kind: 'permissions', lacking: ['*'] }],
  ['tenancy.beyondOwnPolicy', { lacking: ['school', 'students.*'] }, { kind: 'modules', lacking: ['school'] }],
  ['tenancy.modulesNotEntitled', { modules: ['crm'] }, { kind: 'notEntitled', lacking: ['crm'] }],
  ['tenancy.notBelowYou', {}, { kind: 'rank' }],
  ['tenancy.somethingNew', { lacking: ['school'] }, undefined],
])('%s %j', (key, params, refusal) => {
  expect(refusalIn({ key, params })).toEqual(refusal);
});

import { isCustom } from '@/api/customFields';
import type { PlacedField } from '@/api/records';
import { scopesOf } from '@/api/scopes';
import type { Access, Entity } from '@/session/access';
import { columnsOf, readableFields } from './fields';
import { namingFieldsOf } from './names';

/** The fields that a record lists as missing when they are empty. */
export const neededFields = (entity: Entity, access: Access) =>
  readableFields(entity, access).filter((field) => field.isNeeded || (isCustom(field) && field.isRequired));

/** Asks for what a line of a list shows: the name, the photo, the columns, and any further fields. */
export function listedScopes(entity: Entity, access: Access, further: PlacedField[] = []) {
  const photos = readableFields(entity, access).filter(({ type }) => type === 'photo');
  const shown = [...columnsOf(entity, access), ...photos, ...further];
  const currencies = shown.flatMap(({ currencyField }) => (currencyField ? [{ path: currencyField }] : []));
  return scopesOf(entity, [...namingFieldsOf(entity), ...shown, ...currencies]);
}

const alwaysThere = ['id', 'createdAt', 'updatedAt'];

/** Leaves out what goes by a field that has been deleted or hidden since the address was made. */
export function usableQuery(filters: [string, string][], sort: string, fields: { path: string }[]) {
  const isKnown = (path = '') => alwaysThere.includes(path) || fields.some((field) => field.path === path);
  const kept = filters.filter(([name]) => isKnown(/^filter\[([^\]]*)\]/.exec(name)?.[1]));
  const sortIsKnown = sort === '' || sort.split(',').every((term) => isKnown(term.trim().replace(/^-/, '')));
  const lost = filters.filter((filter) => !kept.includes(filter)).map(([name]) => name);
  return { filters: kept, sort: sortIsKnown ? sort : '', lost: sortIsKnown ? lost : [...lost, 'sort'] };
}

import type { Field } from '@/api/records';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { label, option } from '@/i18n/labels';
import { type ChangeLine, objectLines } from '@/records/history/changeLines';
import type { Entity } from '@/session/access';
import { fieldText } from './AccessChange';

/** The first of them says which object it is. */
function fieldsOf(types: Record<string, Field['type']>): Field[] {
  const traits = { isRequired: false, isReadOnly: true, isName: false, options: [], default: null, entity: null };
  return Object.entries(types).map(([key, type], index) => ({
    key,
    type,
    label: fieldText(key),
    isColumn: index === 0,
    currencyField: null,
    ...traits,
  }));
}

function definitionLines(entity: Entity, change: Schemas['Change']): ChangeLine[] {
  const inWords = (side: unknown) => {
    const definition = side as Schemas['Definition'] | null;
    return (
      definition && {
        ...definition,
        scope: label(entity.scopes.find(({ key }) => key === definition.scope)?.label ?? definition.scope),
        type: i18n.t(`customFields:types.${definition.type}`),
        options: definition.options?.join(' · '),
      }
    );
  };
  const fields = fieldsOf({
    label: 'text',
    scope: 'text',
    type: 'text',
    options: 'text',
    isRequired: 'boolean',
    sortOrder: 'integer',
  });
  return objectLines(fields, { from: inWords(change.from), to: inWords(change.to) });
}

/** Changes that are filed under an entity, and belong to none of its records. */
export function entityWideLines(entity: Entity, path: string, change: Schemas['Change']): ChangeLine[] | undefined {
  if (/^\w+\.customField$/.test(path)) return definitionLines(entity, change);
  if (/^\w+\.renamedOptions$/.test(path)) {
    return Object.entries((change.to ?? {}) as Record<string, string>).map(([old, name]) => ({
      term: i18n.t('customFields:successor', { name: old }),
      value: name,
    }));
  }
  if (path === 'attendance.statusByEntryId') {
    const statuses = Object.values((change.to ?? {}) as Record<string, string>);
    return [...new Set(statuses)].sort().map((status) => ({
      term: option(status),
      value: statuses.filter((other) => other === status).length,
    }));
  }
  if (path !== 'scoring.assessment') return undefined;
  const fields = fieldsOf({
    title: 'text',
    heldOn: 'date',
    term: 'text',
    maxScore: 'number',
    weight: 'number',
    isPublished: 'boolean',
  });
  return objectLines(fields, change);
}

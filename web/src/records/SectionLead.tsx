import type { Scope } from '@/api/records';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { isInForms } from './fields';
import { ReadBy } from './readers/ReadBy';

/** What a section is about, and who reads it. A field that is kept from families gets a line of its own. */
export function SectionLead({ entity, scope, recordId }: { entity: string; scope: Scope; recordId?: string }) {
  const access = useAccess();
  const place = { entity, scope: scope.key, recordId };
  const internal = scope.fields.filter((field) => access.isEmployee && field.isInternal && isInForms(field));
  return (
    <>
      {label(scope.description)}
      {access.entity(entity)?.createAction && <ReadBy {...place} />}
      {internal.map((field) => (
        <ReadBy key={field.key} {...place} about={label(field.label)} family="never" />
      ))}
    </>
  );
}

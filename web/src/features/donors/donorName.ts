import { type AnyRecord, groupOf } from '@/api/records';

/** As the server does it: an organisation goes by its own name, and not by its contact person's. */
export function donorName(donor: AnyRecord): string {
  const { kind, firstName, lastName, organizationName } = groupOf(donor, 'profile') ?? {};
  const person = lastName && [firstName, lastName].filter(Boolean).join(' ');
  return String((kind === 'organization' && organizationName) || person || organizationName || '');
}

import { i18n } from '@/i18n';
import { formatsIn } from '@/i18n/format';

export const born = (day: unknown) => (typeof day === 'string' ? formatsIn(i18n.language).date(day) : undefined);

type Groups = Partial<Record<string, Record<string, unknown>>>;

/** One of each group that `hintOf` reads. */
export const hintFields = [
  'enrollment.studentNumber',
  'employment.employeeNumber',
  'anagraphic.dateOfBirth',
  'contacts.email',
].map((path) => ({ path }));

/** What tells a person from others of their name, among the values that the caller has been sent. */
export function hintOf(record: object): string | undefined {
  const { enrollment, employment, anagraphic, contacts } = record as Groups;
  const known = [
    enrollment?.studentNumber,
    employment?.employeeNumber,
    contacts?.email ?? contacts?.phone,
    born(anagraphic?.dateOfBirth),
    contacts?.address,
    contacts?.city,
  ];
  return known.filter(Boolean).slice(0, 2).join(' · ') || undefined;
}

export const withHint = (name: string, hint?: string | null) => (hint ? `${name} (${hint})` : name);

import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { isKeyOf } from '@/i18n/text';
import en from './locales/en';

type Group = Schemas['ReaderGroup'];

/** What those under a personal profile see of something, where that is less than its scope. */
export type FamilyRule = 'never' | 'published' | 'shared';

interface Subject {
  entity: string;
  family?: FamilyRule;
  /** The server has said whether the record is open to all, so `visible` is left with its members. */
  knowsOpenness: boolean;
}

function keyOf({ reach, from }: Group, all: Group[], { entity, knowsOpenness }: Subject): keyof typeof en.groups {
  if (reach === 'children') return 'guardians';
  if (reach === 'children_writable') {
    return all.some((other) => other.reach === 'children') ? 'guardians' : 'editingGuardians';
  }
  const key = `${reach === 'visible' && knowsOpenness ? 'assigned' : reach}.${reach === 'classes' ? entity : from}`;
  return isKeyOf(en.groups, key) ? key : 'tied';
}

function namesOf(groups: Group[], subject: Subject): string[] {
  const keyed = groups.map((group) => ({ ...group, key: keyOf(group, groups, subject) }));
  // In the order of the texts, so that the line reads the same everywhere.
  return (Object.keys(en.groups) as (keyof typeof en.groups)[]).flatMap((key) => {
    const alike = keyed.filter((group) => group.key === key);
    if (alike.length === 0) return [];
    const group = i18n.t(`readers:groups.${key}`);
    return alike.some(({ isHeld }) => isHeld) ? group : i18n.t('readers:uninvited', { group });
  });
}

/** "Read by: guardians, the student, 4 staff" */
export function readersText({ groups, staff, others }: Schemas['Readers'], subject: Subject): string {
  const counted = (kind: 'staff' | 'others', count: number) =>
    count > 0 ? [i18n.t(`readers:${kind}`, { count })] : [];
  const among = (isPersonal: boolean) => groups.filter((group) => group.isPersonal === isPersonal);
  const personal = [...namesOf(among(true), subject), ...counted('others', others)];
  const atWork = [...namesOf(among(false), subject), ...counted('staff', staff)];
  const list = (names: string[]) => [...new Set(names)].join(i18n.t('readers:separator')) || i18n.t('readers:nobody');
  const line = (names: string[]) => i18n.t('readers:readBy', { readers: list(names) });

  if (!subject.family) return line([...personal, ...atWork]);
  if (subject.family === 'never' || personal.length === 0) return line(atWork);
  return i18n.t(`readers:family.${subject.family}`, { staff: line(atWork), family: list(personal) });
}

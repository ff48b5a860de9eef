import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { holdingsOfRoles, unique } from '../model/holdings';
import { modulesLacking, withNeeded, withoutModule } from '../model/modules';
import type { MemberSummary } from '../model/types';
import { useAdministration } from '../shared/administration';
import { Caution } from '../shared/Caution';
import { useWords } from '../shared/useWords';
import { nameOfMember } from './badges';

type Items = { roles: string[]; modules: string[] };

/** Says what giving roles to several members does to their dates, and who would still get nothing. */
export function BulkNotes({ members, add, remove }: { members: MemberSummary[]; add: Items; remove: Items }) {
  const { t } = useTranslation('access');
  const { list } = useFormat();
  const { matrix, roles } = useAdministration();
  const words = useWords();

  function notesOn(member: MemberSummary): string[] {
    const dated = member.roles.filter((held) => add.roles.includes(held.key) && (held.validFrom || held.validUntil));
    const notes = dated.map(({ key, status, validFrom, validUntil }): string => {
      const isReplaced = status === 'ended' || remove.roles.includes(key);
      const named = { role: isolated(words.role(key)), period: words.period(validFrom, validUntil) };
      return t(isReplaced ? 'bulk.losesDates' : 'bulk.keepsDates', named);
    });
    const kept = remove.modules.reduce((keys, taken) => withoutModule(matrix, keys, taken), member.modules);
    const modules = withNeeded(matrix, [...kept, ...add.modules]);
    const lacking = modulesLacking(matrix, holdingsOfRoles(roles, add.roles), { ...member, modules });
    return lacking.length > 0
      ? [...notes, t('giving.lacksModules', { names: list(lacking.map(words.module)) })]
      : notes;
  }

  const all = members.flatMap((member) =>
    notesOn(member).map((note) => ({ note, name: isolated(nameOfMember(member)) })),
  );
  if (all.length === 0) return null;
  return (
    <Caution>
      {unique(all.map(({ note }) => note)).map((note) => (
        <div key={note}>
          <b>{words.some(all.filter((one) => one.note === note).map(({ name }) => name))}:</b> {note}
        </div>
      ))}
    </Caution>
  );
}

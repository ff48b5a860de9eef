import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { changedTerms, type Draft, draftOf, type Terms, termsOf } from '../model/draft';
import { holdingsOfGrants, holdingsOfRoles, isEmployee } from '../model/holdings';
import { type Edits, rebasedEdits } from '../model/rebase';
import type { MatrixEntity, Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';
import { useRoleEdit } from './useRoleEdit';

const nothing: Terms = { label: '', description: null, isDefault: false, inherits: [], grants: [] };

/** The state of the editor for a stored role, or for a new one that may start from a base. */
export function useRoleDraft(role: Role | undefined, base: Role | undefined) {
  const { t } = useTranslation('access');
  const { matrix, roles, delegation } = useAdministration();
  const words = useWords();
  // Until the first edit, the editor follows what the server has.
  const [made, setMade] = useState<(Edits & { on: Role | undefined }) | null>(null);
  const stored = useRoleEdit(role);
  if (role && !made && stored.opened !== role) stored.restart(role);
  const { seen } = stored;
  const [isDescribed, setDescribed] = useState(false);
  const profile = (role ?? base)?.profile ?? 'staff';

  // Families, students and donors should never get every record by oversight.
  function startingReach({ key, reaches }: MatrixEntity) {
    const mayBeAll = isEmployee(profile) && !delegation.handOn([`${key}.all_records`]);
    const preferred = mayBeAll ? ['all'] : isEmployee(profile) ? ['assigned', 'own'] : ['own'];
    return preferred.find((reach) => reaches.includes(reach)) ?? reaches.at(-1) ?? 'all';
  }

  function startingTerms(): Terms {
    if (seen) return seen;
    if (!base) return nothing;
    const label = t('editor.copyOf', { name: words.role(base.key) });
    return { ...base, label, description: words.roleDescription(base), isDefault: false };
  }

  const fresh = draftOf(matrix, startingTerms(), startingReach);
  const edits = made && made.on !== seen ? rebasedEdits(made, fresh) : made;
  const { start, draft: typed } = edits ?? { start: fresh, draft: fresh };
  const changed = changedTerms(termsOf(matrix, start), termsOf(matrix, typed));
  const isDescriptionOutdated = Boolean(start.description && !isDescribed && (changed.grants || changed.inherits));
  // A copy must not go by the words for another role's grants.
  const draft = isDescriptionOutdated && !role ? { ...typed, description: '' } : typed;
  const terms = termsOf(matrix, draft);
  const patch = changedTerms(termsOf(matrix, start), terms);

  function edit(change: Partial<Draft>) {
    if (change.description !== undefined) setDescribed(true);
    setMade({ on: seen, start, draft: { ...typed, ...change } });
  }

  function reset() {
    setMade(null);
    setDescribed(false);
  }

  const holdings = [...holdingsOfGrants(terms.grants), ...holdingsOfRoles(roles, draft.inherits)];
  // A role that becomes a default is given, whole, to everyone who is invited later.
  const heldBefore = role && (role.isDefault || !draft.isDefault) ? holdingsOfRoles(roles, [role.key]) : [];

  return {
    profile,
    draft,
    terms,
    patch,
    isDirty: Object.keys(patch).length > 0,
    /** All that the role would give, inherited or not. */
    holdings,
    heldBefore,
    /** The description from before the grants were changed, until another is written. */
    outdatedDescription: isDescriptionOutdated ? start.description : undefined,
    stored,
    edit,
    reset,
  };
}

export type RoleDraft = ReturnType<typeof useRoleDraft>;

import { useTranslation } from 'react-i18next';
import { useLabels } from '@/i18n/labels';
import type { Refusal } from '../model/delegation';
import { hasEffect } from '../model/modules';
import { type Role, tenantRoles } from '../model/types';
import { useAdministration } from './administration';
import type { Choice } from './choices';
import { useWords } from './useWords';

/** Roles that give something here come first. */
export function useRoleChoices(refusalOf?: (role: Role) => Refusal | undefined, among?: (role: Role) => boolean) {
  const { t } = useTranslation('access');
  const { matrix, roles } = useAdministration();
  const words = useWords();
  const choices = roles.filter(among ?? (() => true)).map((role) => {
    const isIdle = !hasEffect(matrix, roles, role);
    const refusal = refusalOf?.(role);
    const hint = isIdle ? t('roles.noEffect') : words.roleDescription(role);
    return { value: role.key, label: words.role(role.key), hint, refusal, order: isIdle ? 2 : refusal ? 1 : 0 };
  });
  return choices.sort((a, b) => a.order - b.order) satisfies Choice[];
}

export function useRankChoices(): Choice[] {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { delegation } = useAdministration();
  return tenantRoles.map((rank) => ({
    value: rank,
    label: option(rank),
    hint: t(`ranks.${rank}`),
    refusal: delegation.giveRank(rank),
  }));
}

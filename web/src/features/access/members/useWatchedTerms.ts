import { useTranslation } from 'react-i18next';
import type { Watched } from '@/components/useEdit';
import { useLabels } from '@/i18n/labels';
import { groupedOverrides } from '../model/holdings';
import type { MemberSummary } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';

/** What another editor may have changed of a member as a list has them, in words. */
export function useWatchedTerms(): Watched<MemberSummary>[] {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { matrix } = useAdministration();
  const words = useWords();
  const overrides = (member: MemberSummary) =>
    groupedOverrides(matrix, member.overrides).map(({ permission, effect, reach, validUntil }) => {
      const terms = [
        t(`exceptions.${effect}.done`),
        reach && words.reach(permission, reach),
        words.period(null, validUntil),
      ];
      return `${words.permission(permission)} (${terms.filter(Boolean).join(' · ')})`;
    });
  return [
    { label: t('members.status'), read: ({ isActive }) => t(isActive ? 'members.active' : 'members.inactive') },
    { label: t('members.rank'), read: ({ tenantRole }) => option(tenantRole) },
    { label: t('authority.bypass'), read: ({ canBypassDataScope }) => canBypassDataScope },
    { label: t('member.modules'), read: ({ modules }) => modules.map(words.module) },
    {
      label: t('roles.title'),
      read: ({ roles }) =>
        roles.map((held) => `${words.role(held.key)} (${words.period(held.validFrom, held.validUntil)})`),
    },
    { label: t('exceptions.title'), read: overrides },
    { label: t('delegation.canManage'), read: ({ delegation }) => delegation.canManageUsers },
    { label: t('delegation.modules'), read: ({ delegation }) => delegation.grantableModules.map(words.module) },
    {
      label: t('delegation.permissions'),
      read: ({ delegation }) => delegation.grantablePermissions.map(words.permission),
    },
  ];
}

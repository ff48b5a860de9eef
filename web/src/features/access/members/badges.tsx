import { Badge } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { unique } from '../model/holdings';
import type { MemberSummary } from '../model/types';

export function InactiveBadge({ member }: { member: MemberSummary }) {
  const { t } = useTranslation('access');
  if (member.isActive && member.accountIsActive) return null;
  return <Badge color="red">{t(member.isActive ? 'members.accountInactive' : 'members.inactive')}</Badge>;
}

/** One for each kind of thing that the member lacks. */
export function WarningBadges({ member }: { member: MemberSummary }) {
  const { t } = useTranslation('access');
  return unique(member.warnings.map(({ code }) => code)).map((code) => (
    <Badge key={code} color="orange" leftSection={<IconAlertTriangle size={12} aria-hidden />}>
      {t(`warnings.${code}.badge`)}
    </Badge>
  ));
}

export const nameOfMember = ({ name, email }: { name: string; email: string }) => name || email;

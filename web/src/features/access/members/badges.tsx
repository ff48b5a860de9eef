import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { MemberSummary } from '../model/types';

export function InactiveBadge({ member }: { member: MemberSummary }) {
  const { t } = useTranslation('access');
  if (member.isActive && member.accountIsActive) return null;
  return <Badge color="red">{t(member.isActive ? 'members.accountInactive' : 'members.inactive')}</Badge>;
}

export const nameOfMember = ({ name, email }: { name: string; email: string }) => name || email;

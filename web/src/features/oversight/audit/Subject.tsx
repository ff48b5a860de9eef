import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { label, option, tenantName } from '@/i18n/labels';
import { useRecordName } from '@/records/nameQueries';
import { RecordName } from '@/records/RecordName';
import { useAccess } from '@/session/access';
import { useMember, useRoles } from '../queries';

interface Props {
  entity: string;
  id: string;
  /** An entry about it, which may hold a name that is to be had nowhere else. */
  entry?: Schemas['AuditEntry'];
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);
const changed = (entry: Props['entry'], field: string) =>
  textOf(entry?.changes[field]?.to) ?? textOf(entry?.changes[field]?.from);

/** What an entry is about, by name where the reader may know it. */
export function Subject(props: Props) {
  const access = useAccess();
  switch (props.entity) {
    case 'tenant':
      return <bdi>{tenantName(access.profile.tenant)}</bdi>;
    case 'members':
      return <MemberName {...props} />;
    case 'roles':
      return <RoleName {...props} />;
    case 'invites':
      return <InviteName {...props} />;
    case 'api_keys':
      return <Name name={changed(props.entry, 'name')} isLoading={false} />;
    default:
      return <RecordName entity={props.entity} id={props.id} isLink />;
  }
}

function Name({ name, isLoading }: { name?: string | null; isLoading: boolean }) {
  const { t } = useTranslation();
  if (name) return <bdi>{name}</bdi>;
  if (isLoading) return <span aria-busy>…</span>;
  return (
    <Text span inherit c="dimmed">
      {t('hiddenName')}
    </Text>
  );
}

function MemberName({ id, entry }: Props) {
  const isViewed = entry?.event === 'view_as.started';
  const userId = isViewed ? undefined : textOf(entry?.details.userId);
  const asUser = useRecordName('users', userId ?? null);
  const isAskingDirectory = userId !== undefined && asUser === undefined;
  const known = (isViewed ? entry.viewedAsName : undefined) ?? asUser;
  const member = useMember(known || isAskingDirectory ? undefined : id);
  return <Name name={known ?? member.data?.name} isLoading={isAskingDirectory || member.isLoading} />;
}

function RoleName({ id, entry }: Props) {
  const roles = useRoles();
  const key = textOf(entry?.details.role);
  const name = roles.data?.data.find((role) => role.id === id)?.label ?? changed(entry, 'label');
  return <Name name={name ? label(name) : key && option(key.replaceAll('-', ' '))} isLoading={roles.isLoading} />;
}

function InviteName({ id, entry }: Props) {
  const email = changed(entry, 'email');
  const invites = useQuery({
    queryKey: ['oversight', 'invites'],
    queryFn: () => unwrap(api.GET('/api/v1/admin/invites', { params: { query: { status: 'all', limit: 200 } } })),
    enabled: useAccess().isManager && !email,
    staleTime: 10_000,
  });
  const name = email ?? invites.data?.data.find((invite) => invite.id === id)?.email;
  return <Name name={name} isLoading={invites.isLoading} />;
}

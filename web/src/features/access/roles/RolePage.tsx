import { useQueries, useQuery } from '@tanstack/react-query';
import { useParams, useSearchParams } from 'react-router';
import { NotFound } from '@/components/refusals';
import { LoadingState } from '@/components/states';
import type { Role } from '../model/types';
import { useAdministration, WithAdministration } from '../shared/administration';
import { basicsQuery, largestPage, membersQuery } from '../shared/queries';
import { RoleEditor } from './RoleEditor';

const topRanks = ['ADMIN', 'TENANT_SUPERADMIN'] as const;

function StoredRole({ role }: { role: Role }) {
  const { delegation } = useAdministration();
  // An admin may not edit a role that another admin or an owner holds.
  const enabled = !role.isPreset && !delegation.isOwner && !delegation.editRole();
  const peers = useQueries({
    queries: topRanks.map((tenantRole) => ({ ...membersQuery({ tenantRole, limit: largestPage }), enabled })),
  });
  if (peers.some(({ isLoading }) => isLoading)) return <LoadingState />;
  const members = peers.flatMap(({ data }) => data?.data ?? []);
  return <RoleEditor role={role} refusal={role.isPreset ? undefined : delegation.editRole(role.key, members)} />;
}

function FoundRole() {
  const { id } = useParams();
  const [params] = useSearchParams();
  const { roles, delegation } = useAdministration();
  const { isFetching } = useQuery({ ...basicsQuery, refetchOnMount: false });
  if (id === 'new') {
    const base = roles.find(({ key }) => key === params.get('from'));
    return <RoleEditor key={base?.id} base={base} refusal={delegation.editRole()} />;
  }
  const role = roles.find((known) => known.id === id);
  if (role) return <StoredRole key={role.id} role={role} />;
  return isFetching ? <LoadingState /> : <NotFound isPage />;
}

export default function RolePage() {
  return (
    <WithAdministration>
      <FoundRole />
    </WithAdministration>
  );
}

import { hasKey, type ServerText } from '@/api/errors';
import type { Refusal } from './delegation';

const listIn = (value: unknown) => (Array.isArray(value) ? value.map(String) : []);

/** Reads a DELEGATION_EXCEEDED refusal, whose params name permissions and modules by their keys. */
export function refusalIn(said: ServerText): Refusal | undefined {
  if (hasKey(said, 'tenancy.notBelowYou')) return { kind: 'rank' };
  if (hasKey(said, 'tenancy.rolesForAdmins')) return { kind: 'adminOnly' };
  if (hasKey(said, 'tenancy.roleHeldByPeer')) return { kind: 'heldByPeer' };
  if (hasKey(said, 'tenancy.bypassForOwners')) return { kind: 'ownerOnly' };
  if (hasKey(said, 'tenancy.unseenRecords')) return { kind: 'unseenRecords' };
  if (hasKey(said, 'tenancy.modulesNotYours')) return { kind: 'modules', lacking: listIn(said.params?.modules) };
  if (hasKey(said, 'tenancy.modulesNotEntitled')) return { kind: 'notEntitled', lacking: listIn(said.params?.modules) };
  if (!hasKey(said, 'tenancy.mayNotGive', 'tenancy.mayNotGiveMore', 'tenancy.beyondOwnPolicy')) return undefined;
  const lacking = listIn(said.params?.lacking);
  const modules = lacking.filter((entry) => entry !== '*' && !entry.includes('.'));
  // A policy that is handed on can lack both.
  return modules.length > 0 ? { kind: 'modules', lacking: modules } : { kind: 'permissions', lacking };
}

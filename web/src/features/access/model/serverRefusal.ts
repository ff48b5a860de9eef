import type { Refusal } from './delegation';

const plain = new Map<string, Refusal>([
  ['You may only manage members who rank below you', { kind: 'rank' }],
  ['Only an admin or an owner edits roles', { kind: 'adminOnly' }],
  ['This role is held by, or offered to, someone who does not rank below you', { kind: 'heldByPeer' }],
  ['Only an owner sets canBypassDataScope', { kind: 'ownerOnly' }],
  ['You may only assign or link records that you can see', { kind: 'unseenRecords' }],
]);

const listing = new Map<string, 'permissions' | 'modules' | 'notEntitled'>([
  ['You may not give', 'permissions'],
  ['You may not hand on what your own policy lacks', 'permissions'],
  ['You may not give these modules', 'modules'],
  ['This tenant does not have these modules', 'notEntitled'],
]);

/** Reads a DELEGATION_EXCEEDED message, which names keys and is in English. */
export function refusalIn(message: string): Refusal | undefined {
  const [opening = '', list = ''] = message.split(': ');
  const kind = listing.get(opening);
  if (!kind) return plain.get(message);
  const lacking = list.split(', ').filter((entry) => entry !== 'and more');
  const modules = lacking.filter((entry) => entry !== '*' && !entry.includes('.'));
  // A policy that is handed on can lack both.
  return kind === 'permissions' && modules.length > 0 ? { kind: 'modules', lacking: modules } : { kind, lacking };
}

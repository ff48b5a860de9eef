import { api, unwrap } from '@/api/client';
import type { Page } from '@/api/types';
import { profileOf } from '../model/recordRoles';
import type { Invite, Member } from '../model/types';
import { largestPage } from '../shared/queries';

export interface Person {
  entity: string;
  id: string;
  email: string;
}

/** What stands in the way of a new invite. Without `isLinked`, only the email is the same. */
export type Standing =
  { kind: 'member'; member: Member; isLinked: boolean } | { kind: 'invite'; invite: Invite; isLinked: boolean };

async function everyPage<Row>(fetchPage: (paging: { page: number; limit: number }) => Promise<Page<Row>>) {
  const rows: Row[] = [];
  for (let page = 1; ; page++) {
    const { data, meta } = await fetchPage({ page, limit: largestPage });
    rows.push(...data);
    if (page >= meta.totalPages) return rows;
  }
}

/** No route lists the members linked to a record, so this looks among those who see it or have its email. */
async function likelyMembers({ entity, id: recordId, email }: Person): Promise<Member[]> {
  const [viewers, named] = await Promise.all([
    everyPage((paging) =>
      unwrap(api.GET('/api/v1/admin/who-can', { params: { query: { entity, recordId, ...paging } } })),
    ),
    email ? unwrap(api.GET('/api/v1/admin/members', { params: { query: { q: email.slice(0, 200) } } })) : { data: [] },
  ]);
  const ids = new Set([
    ...viewers.filter(({ profile }) => profile === profileOf[entity]).map(({ memberId }) => memberId),
    ...named.data.map(({ id }) => id),
  ]);
  return Promise.all([...ids].map((id) => unwrap(api.GET('/api/v1/admin/members/{id}', { params: { path: { id } } }))));
}

export async function standingOf(person: Person): Promise<Standing | undefined> {
  const [members, invites] = await Promise.all([
    likelyMembers(person),
    everyPage((query) => unwrap(api.GET('/api/v1/admin/invites', { params: { query } }))),
  ]);
  const isLinked = ({ records }: Member | Invite) => records.some(({ id }) => id === person.id);
  const hasEmail = ({ email }: Member | Invite) => email.toLowerCase() === person.email.toLowerCase();
  for (const matches of [isLinked, hasEmail]) {
    const [member, invite] = [members.find(matches), invites.find(matches)];
    if (member) return { kind: 'member', member, isLinked: isLinked(member) };
    if (invite) return { kind: 'invite', invite, isLinked: isLinked(invite) };
  }
  return undefined;
}

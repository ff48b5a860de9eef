import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import type { TieKind } from '../model/types';

const tiePaths = {
  assignments: '/api/v1/admin/members/{id}/assignments/{entity}/{recordId}',
  records: '/api/v1/admin/members/{id}/records/{entity}/{recordId}',
} as const;

/** The requests that change one member. */
export function requestsFor({ id }: { id: string }) {
  const at = <Rest>(rest: Rest) => ({ params: { path: { id, ...rest } } });
  const atRecord = (record: Schemas['RecordRef']) => at({ entity: record.entity, recordId: record.id });
  return {
    change: (body: Schemas['MemberTermsPatch']) => unwrap(api.PATCH('/api/v1/admin/members/{id}', { ...at({}), body })),
    remove: () => api.DELETE('/api/v1/admin/members/{id}', at({})),
    giveRole: (key: string, body: Schemas['RoleDatesInput']) =>
      unwrap(api.PUT('/api/v1/admin/members/{id}/roles/{key}', { ...at({ key }), body })),
    takeRole: (key: string) => api.DELETE('/api/v1/admin/members/{id}/roles/{key}', at({ key })),
    setOverride: (permission: string, body: Schemas['OverrideInput']) =>
      unwrap(api.PUT('/api/v1/admin/members/{id}/overrides/{permission}', { ...at({ permission }), body })),
    dropOverride: (permission: string) =>
      api.DELETE('/api/v1/admin/members/{id}/overrides/{permission}', at({ permission })),
    tie: (kind: TieKind, record: Schemas['RecordRef']) => api.PUT(tiePaths[kind], atRecord(record)),
    untie: (kind: TieKind, record: Schemas['RecordRef']) => api.DELETE(tiePaths[kind], atRecord(record)),
  };
}

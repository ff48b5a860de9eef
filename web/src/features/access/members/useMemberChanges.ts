import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ifMatch } from '@/api/versions';
import { reloadFrom, useEdit, type Watched } from '@/components/useEdit';
import type { Member, TieKind } from '../model/types';
import { useWords } from '../shared/useWords';
import { useWatchedTerms } from './useWatchedTerms';

const tiePaths = {
  assignments: '/api/v1/admin/members/{id}/assignments/{entity}/{recordId}',
  records: '/api/v1/admin/members/{id}/records/{entity}/{recordId}',
} as const;

type RecordRef = Schemas['RecordRef'];

function useWatched(): Watched<Member>[] {
  const { t } = useTranslation(['access', 'common']);
  const words = useWords();
  return [
    ...useWatchedTerms(),
    ...(['records', 'assignments'] as const).map((kind) => ({
      label: t(`ties.${kind}.title`),
      read: (member: Member) => member[kind].map(({ id }) => id),
      show: (member: Member) => words.some(member[kind].map(({ name }) => name ?? t('common:hiddenName'))) || '—',
    })),
  ];
}

/** The requests of a dialog. Each goes only onto the member as the dialog's user has seen them. */
export function useMemberForm(member: Member) {
  const edit = useEdit(member, reloadFrom<Member>(['admin', 'members']), useWatched());
  const { send } = edit;
  const at = <Rest>(etag: string, rest: Rest) => ({
    params: { path: { id: member.id, ...rest }, header: ifMatch(etag) },
  });
  const atRecord = (etag: string, { entity, id }: RecordRef) => at(etag, { entity, recordId: id });
  return {
    ...edit,
    change: (body: Schemas['MemberTermsPatch']) =>
      send((etag) => unwrap(api.PATCH('/api/v1/admin/members/{id}', { ...at(etag, {}), body }))),
    remove: () => send((etag) => api.DELETE('/api/v1/admin/members/{id}', at(etag, {}))),
    giveRole: (key: string, body: Schemas['RoleDatesInput']) =>
      send((etag) => api.PUT('/api/v1/admin/members/{id}/roles/{key}', { ...at(etag, { key }), body })),
    takeRole: (key: string) => send((etag) => api.DELETE('/api/v1/admin/members/{id}/roles/{key}', at(etag, { key }))),
    setOverride: (permission: string, body: Schemas['OverrideInput']) =>
      send((etag) =>
        api.PUT('/api/v1/admin/members/{id}/overrides/{permission}', { ...at(etag, { permission }), body }),
      ),
    dropOverride: (permission: string) =>
      send((etag) => api.DELETE('/api/v1/admin/members/{id}/overrides/{permission}', at(etag, { permission }))),
    tie: (kind: TieKind, records: RecordRef[]) =>
      send(async (first) => {
        let etag = first;
        for (const record of records) {
          const tied = await unwrap(api.PUT(tiePaths[kind], atRecord(etag, record)));
          edit.restart(tied);
          etag = tied.etag;
        }
      }),
    untie: (kind: TieKind, record: RecordRef) => send((etag) => api.DELETE(tiePaths[kind], atRecord(etag, record))),
  };
}

/** The same for a control on the page, whose user sees the member as the page shows them. */
export function useMemberChanges(member: Member) {
  const form = useMemberForm(member);
  if (form.opened !== member) form.restart(member);
  return form;
}

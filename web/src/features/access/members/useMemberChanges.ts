import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ifMatch } from '@/api/versions';
import { reloadFrom, useEdit, type Watched } from '@/components/useEdit';
import { useLabels } from '@/i18n/labels';
import { groupedOverrides } from '../model/holdings';
import type { Member, TieKind } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';

const tiePaths = {
  assignments: '/api/v1/admin/members/{id}/assignments/{entity}/{recordId}',
  records: '/api/v1/admin/members/{id}/records/{entity}/{recordId}',
} as const;

type RecordRef = Schemas['RecordRef'];

/** All that another editor may have changed of a member, in words. */
function useWatched(): Watched<Member>[] {
  const { t } = useTranslation(['access', 'common']);
  const { option } = useLabels();
  const { matrix } = useAdministration();
  const words = useWords();
  const overrides = (member: Member) =>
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

import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { type PickerProps, ServerSelect } from '@/components/ServerSelect';
import { useAccess } from '@/session/access';
import { peopleFinder } from '../PersonPicker';

/** Chooses among the members, and among those on the trail who are members no more. */
export function ActorPicker(props: PickerProps & { name: string | undefined }) {
  const { t } = useTranslation('access');
  const findMembers = peopleFinder(useAccess());

  async function find(q: string, signal: AbortSignal) {
    // Without the directory, the trail's own names stand for the members too.
    const query = { q, isMember: findMembers ? false : undefined };
    const [members, actors] = await Promise.all([
      findMembers?.(q, signal),
      unwrap(api.GET('/api/v1/admin/audit/actors', { params: { query }, signal })),
    ]);
    const others = actors.data.map(({ id, name, isMember }) => ({
      value: id,
      label: name,
      hint: isMember ? undefined : t('members.notAMember'),
    }));
    const meta = members && members.meta.totalPages > 1 ? members.meta : actors.meta;
    return { meta, data: [...(members?.data ?? []), ...others] };
  }
  return <ServerSelect queryKey={['oversight', 'actors']} find={find} {...props} />;
}

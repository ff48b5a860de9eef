import { api, unwrap } from '@/api/client';
import { type PickerProps, ServerSelect } from '@/components/ServerSelect';
import { userName } from '@/i18n/labels';
import { type Access, useAccess } from '@/session/access';

async function findMembers(q: string, signal: AbortSignal) {
  const { data, meta } = await unwrap(api.GET('/api/v1/admin/members', { params: { query: { q } }, signal }));
  return { meta, data: data.map(({ id, name, email }) => ({ value: id, label: name || email, hint: email })) };
}

async function findUsers(q: string, signal: AbortSignal) {
  const { data, meta } = await unwrap(api.GET('/api/v1/users', { params: { query: { q } }, signal }));
  const people = data.flatMap(({ id, profile }) =>
    profile ? [{ value: id, label: userName(profile), hint: profile.email }] : [],
  );
  return { meta, data: people };
}

/** A manager finds members' ids; a reader of the directory, users'. */
export function peopleFinder(access: Access) {
  return access.isManager ? findMembers : access.canRead('users') ? findUsers : undefined;
}

/** Chooses someone by name or email. */
export function PersonPicker(props: PickerProps & { name: string | undefined }) {
  const access = useAccess();
  const find = peopleFinder(access);
  return (
    <ServerSelect
      queryKey={['oversight', 'people', access.isManager]}
      find={find}
      disabled={!find && !props.value}
      {...props}
    />
  );
}

import { Avatar } from '@mantine/core';
import { Initials } from '@/components/Initials';
import { useAccess } from '@/session/access';
import { iconOf } from './entityOptions';
import { titleFieldsOf } from './names';
import { type Photo, usePhoto } from './photos/usePhoto';

interface Props {
  entity: string;
  name: string;
  photo?: Photo;
  size?: number;
}

/** A photo or initials suit people; the year 2026/27 or a gift gets its entity's icon. */
export function RecordAvatar({ entity, name, photo, size = 32 }: Props) {
  const Picture = iconOf(entity);
  const form = useAccess().entity(entity);
  const isThing = form && (form.hasNames || titleFieldsOf(form).length > 0);
  const source = usePhoto(entity, photo);
  if (source) return <Avatar size={size} src={source} alt="" aria-hidden />;
  if (!isThing) return <Initials name={name} size={size} />;
  return (
    <Avatar size={size} radius="md" color="brand" aria-hidden>
      <Picture size={size * 0.55} stroke={1.7} />
    </Avatar>
  );
}

import { Avatar } from '@mantine/core';
import { Initials } from '@/components/Initials';
import { useAccess } from '@/session/access';
import { iconOf } from './icons';

/** Initials suit people; set-up data, such as the year 2026/27, gets its entity's icon. */
export function RecordAvatar({ entity, name, size = 32 }: { entity: string; name: string; size?: number }) {
  const Picture = iconOf(entity);
  if (!useAccess().entity(entity)?.hasNames) return <Initials name={name} size={size} />;
  return (
    <Avatar size={size} radius="md" color="brand" aria-hidden>
      <Picture size={size * 0.55} stroke={1.7} />
    </Avatar>
  );
}

import { ThemeIcon } from '@mantine/core';
import {
  type Icon,
  IconAdjustments,
  IconAlertTriangle,
  IconBan,
  IconEye,
  IconFileImport,
  IconKey,
  IconPencil,
  IconPlus,
  IconShield,
  IconTrash,
  IconUser,
} from '@tabler/icons-react';
import { isAlert, isFailure, topicOf } from './events';

function lookOf(event: string): [Icon, string] {
  if (isAlert(event)) return [IconAlertTriangle, 'red'];
  if (isFailure(event)) return [IconBan, 'orange'];
  switch (topicOf(event)) {
    case 'security':
      return [/^(auth|api_key)\./.test(event) ? IconKey : IconEye, 'gray'];
    case 'people':
      return [IconUser, 'blue'];
    case 'roles':
      return [IconShield, 'blue'];
    case 'imports':
      return [IconFileImport, 'brand'];
    case 'organisation':
      return [IconAdjustments, 'blue'];
    default:
      return [/[._]created$/.test(event) ? IconPlus : /[._]deleted$/.test(event) ? IconTrash : IconPencil, 'brand'];
  }
}

export function EventIcon({ event }: { event: string }) {
  const [Picture, colour] = lookOf(event);
  return (
    <ThemeIcon variant="light" color={colour} size={36} radius="xl">
      <Picture size={18} stroke={1.7} aria-hidden />
    </ThemeIcon>
  );
}

import { ActionIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';

interface Props {
  icon: Icon;
  label: string;
  disabled?: boolean;
  loading?: boolean;
  onClick: () => void;
}

/** A quiet action at the end of a row. */
export function IconButton({ icon: Picture, label, ...props }: Props) {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size={32}
      bg={props.disabled ? 'none' : undefined}
      aria-label={label}
      title={label}
      {...props}
    >
      <Picture size={17} aria-hidden />
    </ActionIcon>
  );
}

import { Box, Group, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './shared.module.css';

export function Rows({ children }: { children: ReactNode }) {
  return <ul className={classes.rows}>{children}</ul>;
}

interface RowProps {
  children: ReactNode;
  actions?: ReactNode;
  /** On a phone, its actions go under it. */
  isWide?: boolean;
}

export function Row({ children, actions, isWide }: RowProps) {
  return (
    <li className={classes.row}>
      <Box flex={isWide ? '1 1 18rem' : '1 1 9rem'} miw={0} fz="sm">
        {children}
      </Box>
      {actions && <Group gap={4}>{actions}</Group>}
    </li>
  );
}

/** Stays at the bottom of the window while its page scrolls. */
export function ActionBar({ children, actions }: { children: ReactNode; actions: ReactNode }) {
  return (
    <Paper withBorder shadow="md" radius="lg" px="md" py="sm" className={classes.bar}>
      <Group justify="space-between" gap="xs">
        <Box role="status" fz="sm" fw={600} flex="1 1 8rem">
          {children}
        </Box>
        <Group gap="xs">{actions}</Group>
      </Group>
    </Paper>
  );
}

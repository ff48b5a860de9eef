import { Box, Group, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './shared.module.css';

/** Stays at the bottom of the window while its page scrolls. */
export function ActionBar({ children, actions }: { children: ReactNode; actions: ReactNode }) {
  return (
    <Paper withBorder shadow="xl" radius="lg" px="md" py="sm" className={classes.bar}>
      <Group justify="space-between" gap="xs">
        <Box role="status" fz="sm" fw={600} flex="1 1 8rem" mah="40vh" style={{ overflowY: 'auto' }}>
          {children}
        </Box>
        <Group gap="xs" ms="auto">
          {actions}
        </Group>
      </Group>
    </Paper>
  );
}

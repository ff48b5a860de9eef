import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './SaveBar.module.css';

/** Keeps a long form's state, refusal and buttons in sight. */
export function SaveBar({ summary, alert, children }: { summary: ReactNode; alert?: ReactNode; children: ReactNode }) {
  return (
    <div className={classes.bar}>
      {alert}
      <Group justify="space-between" gap="xs" wrap="nowrap">
        <Text component="div" size="sm" aria-live="polite">
          {summary}
        </Text>
        <Group gap="xs" flex="none">
          {children}
        </Group>
      </Group>
    </div>
  );
}

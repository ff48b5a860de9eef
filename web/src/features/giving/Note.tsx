import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A quiet word on what a card's figures cover, or why it has none. */
export function Note({ children }: { children: ReactNode }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}

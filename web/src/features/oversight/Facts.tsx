import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Terms with their values. */
export function Facts({ children }: { children: ReactNode }) {
  return (
    <Stack component="dl" gap={6} m={0}>
      {children}
    </Stack>
  );
}

export function Fact({ term, children }: { term: string; children: ReactNode }) {
  return (
    <Group gap="xs" align="baseline" wrap="nowrap">
      <Text component="dt" size="sm" c="dimmed" w="min(35%, 10rem)" flex="none">
        {term}
      </Text>
      <Text component="dd" size="sm" miw={0} style={{ overflowWrap: 'anywhere' }}>
        {children}
      </Text>
    </Group>
  );
}

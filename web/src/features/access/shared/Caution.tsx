import { Alert, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** Says, before it is saved, that a change will not do what it seems to. */
export function Caution({ children }: { children: ReactNode }) {
  return (
    <Alert color="orange" role="status" py="sm" icon={<IconAlertTriangle aria-hidden />}>
      <Stack gap="xs" align="flex-start" style={{ overflowWrap: 'anywhere' }}>
        {children}
      </Stack>
    </Alert>
  );
}

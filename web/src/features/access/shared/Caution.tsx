import { Alert, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

const bringIntoView = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'center' });

interface Props {
  /** It answers a try at saving, and so must not come up out of sight. */
  isAnswer?: boolean;
  children: ReactNode;
}

/** Says, before it is saved, that a change will not do what it seems to. */
export function Caution({ isAnswer, children }: Props) {
  return (
    <Alert
      ref={isAnswer ? bringIntoView : undefined}
      color="orange"
      role="status"
      py="sm"
      icon={<IconAlertTriangle aria-hidden />}
    >
      <Stack gap="xs" align="flex-start" style={{ overflowWrap: 'anywhere' }}>
        {children}
      </Stack>
    </Alert>
  );
}

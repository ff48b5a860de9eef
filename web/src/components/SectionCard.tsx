import { Box, Card, Group, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A titled card, which is a region of that name to screen readers and tests. */
export function SectionCard({ title, description, actions, children }: Props) {
  const titleId = useId();
  return (
    <Card component="section" aria-labelledby={titleId}>
      <Group justify="space-between" align="flex-start" wrap="nowrap" mb={children ? 'md' : 0}>
        <Box miw={0}>
          <Title order={2} id={titleId}>
            {title}
          </Title>
          {description && (
            <Text component="div" size="sm" c="dimmed">
              {description}
            </Text>
          )}
        </Box>
        {actions && (
          <Group gap="xs" flex="none">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Card>
  );
}

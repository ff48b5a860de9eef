import { Box, Group, type GroupProps, Text } from '@mantine/core';
import { Initials } from './Initials';

/** A person or an organisation, with a line about them under the name. */
export function NameTag({ name, children, ...props }: GroupProps & { name: string }) {
  return (
    <Group miw={0} gap="sm" wrap="nowrap" {...props}>
      <Initials name={name} size={40} />
      <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={600}>
          <bdi>{name}</bdi>
        </Text>
        <Text size="xs" c="dimmed">
          {children}
        </Text>
      </Box>
    </Group>
  );
}

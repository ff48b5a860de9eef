import { Group, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { type Icon, IconInbox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { usePageTitle } from './usePageTitle';

interface Props {
  icon?: Icon;
  title: string;
  description?: ReactNode;
  /** It is all that the page shows, so its title is the page's. */
  isPage?: boolean;
  /** Buttons that offer a way on. */
  children?: ReactNode;
}

export function EmptyState({ icon: Picture = IconInbox, title, description, isPage, children }: Props) {
  usePageTitle(isPage ? title : undefined);
  return (
    <Stack align="center" ta="center" gap={6} px="md" py={isPage ? 96 : 40}>
      <ThemeIcon variant="light" size={isPage ? 64 : 48} radius="xl" mb="xs">
        <Picture size={isPage ? 32 : 24} stroke={1.6} aria-hidden />
      </ThemeIcon>
      {isPage ? <Title order={1}>{title}</Title> : <Text fw={600}>{title}</Text>}
      {description && (
        <Text component="div" c="dimmed" size={isPage ? 'md' : 'sm'} maw={460}>
          {description}
        </Text>
      )}
      {children && (
        <Group justify="center" gap="xs" mt="sm">
          {children}
        </Group>
      )}
    </Stack>
  );
}

import { Anchor, Box, Group, Text, Title } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePageTitle } from './usePageTitle';

interface Props {
  title: string;
  description?: ReactNode;
  /** The page one level up. */
  back?: { to: string; label: string };
  leading?: ReactNode;
  badges?: ReactNode;
  actions?: ReactNode;
}

/** A page's one h1, which also names the browser tab. */
export function PageHeader({ title, description, back, leading, badges, actions }: Props) {
  usePageTitle(title);
  return (
    <Box mb="lg">
      {back && (
        <Anchor
          component={Link}
          to={back.to}
          size="sm"
          mb="xs"
          display="inline-flex"
          style={{ alignItems: 'center', gap: 2 }}
        >
          <IconChevronLeft size={16} className="mirror-in-rtl" aria-hidden />
          {back.label}
        </Anchor>
      )}
      <Group justify="space-between">
        <Group wrap="nowrap" miw={0} flex={leading ? '1 1 auto' : '1 1 16rem'}>
          {leading}
          <Box miw={0}>
            <Group gap="xs">
              <Title order={1} style={{ overflowWrap: 'anywhere' }}>
                <bdi>{title}</bdi>
              </Title>
              {badges}
            </Group>
            {description && (
              <Text component="div" c="dimmed" size="sm" mt={4}>
                {description}
              </Text>
            )}
          </Box>
        </Group>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
    </Box>
  );
}

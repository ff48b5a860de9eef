import { Card, SimpleGrid, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { OpenDialog } from '@/components/Dialog';
import tile from '@/components/Tile.module.css';
import { hasEffect } from '../model/modules';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';

export const newRolePath = (baseKey?: string) => `/roles/new${baseKey ? `?from=${encodeURIComponent(baseKey)}` : ''}`;

export function NewRoleDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('access');
  const { matrix, roles } = useAdministration();
  const words = useWords();
  const starts = [
    { to: newRolePath(), name: t('roles.blank'), hint: t('roles.blankHint') },
    ...roles
      .filter((role) => role.isPreset && hasEffect(matrix, roles, role))
      .map((role) => ({ to: newRolePath(role.key), name: words.role(role.key), hint: words.roleDescription(role) })),
  ];
  return (
    <OpenDialog size="xl" title={t('roles.new')} onClose={onClose}>
      <Text size="sm" mb="md">
        {t('roles.startFrom')}
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} spacing="xs">
        {starts.map(({ to, name, hint }) => (
          <Card key={to} component={Link} to={to} className={tile.tile} padding="sm" radius="md">
            <Text size="sm" fw={600}>
              {name}
            </Text>
            <Text size="xs" c="dimmed">
              {hint}
            </Text>
          </Card>
        ))}
      </SimpleGrid>
    </OpenDialog>
  );
}

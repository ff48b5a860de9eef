import { Alert, Badge, Button, Card, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { IconPlus, IconShieldLock, IconSparkles } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import tile from '@/components/Tile.module.css';
import { useLabels } from '@/i18n/labels';
import { entityKeyOf, holdingsOfRoles, unique } from '../model/holdings';
import { hasEffect, holdingsInEffect } from '../model/modules';
import type { Role } from '../model/types';
import { useAdministration, WithAdministration } from '../shared/administration';
import { GuardedButton } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { NewRoleDialog } from './NewRoleDialog';

function RoleTile({ role }: { role: Role }) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { matrix, roles } = useAdministration();
  const words = useWords();
  const inEffect = holdingsInEffect(matrix, roles, role);
  // A role for other modules still says what it is for.
  const holdings = inEffect.length > 0 ? inEffect : holdingsOfRoles(roles, [role.key]);
  const entities = unique(holdings.map(({ permission }) => entityKeyOf(permission)));
  return (
    <Card component={Link} to={`/roles/${role.id}`} className={tile.tile} padding="md">
      <Group gap={6}>
        <Title order={3} me="auto" style={{ overflowWrap: 'anywhere' }}>
          <bdi>{words.role(role.key)}</bdi>
        </Title>
        {role.isDefault && <Badge>{t('roles.default')}</Badge>}
        {role.newScopes.length > 0 && <Badge color="orange">{t('roles.newSections')}</Badge>}
        {role.profile !== 'staff' && option(role.profile) !== words.role(role.key) && (
          <Badge color="gray">{option(role.profile)}</Badge>
        )}
      </Group>
      <Text size="sm" mt={4} mb="xs" lineClamp={2}>
        <bdi>{words.roleDescription(role)}</bdi>
      </Text>
      <Text size="xs" c="dimmed" mt="auto">
        {entities.length > 0 ? words.some(entities.map(words.entity)) : t('roles.noAccess')}
      </Text>
    </Card>
  );
}

function RoleTiles({ roles }: { roles: Role[] }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }} spacing="sm">
      {roles.map((role) => (
        <RoleTile key={role.id} role={role} />
      ))}
    </SimpleGrid>
  );
}

function Heading({ title, hint }: { title: string; hint: string }) {
  return (
    <div>
      <Title order={2}>{title}</Title>
      <Text size="sm" c="dimmed">
        {hint}
      </Text>
    </div>
  );
}

function Roles() {
  const { t } = useTranslation('access');
  const { matrix, roles, delegation } = useAdministration();
  const words = useWords();
  const [isCreating, setCreating] = useState(false);
  const [showsIdle, setShowsIdle] = useState(false);
  const custom = roles.filter((role) => !role.isPreset);
  const presets = roles.filter((role) => role.isPreset && hasEffect(matrix, roles, role));
  const idle = roles.filter((role) => role.isPreset && !presets.includes(role));
  const names = (listed: Role[]) => words.some(listed.map(({ key }) => words.role(key)));
  const [defaults, outdated] = [roles.filter((role) => role.isDefault), roles.filter((role) => role.newScopes.length)];

  return (
    <>
      <PageHeader
        title={t('roles.title')}
        description={t('roles.intro')}
        actions={
          <GuardedButton
            refusal={delegation.editRole()}
            leftSection={<IconPlus size={16} aria-hidden />}
            onClick={() => setCreating(true)}
          >
            {t('roles.new')}
          </GuardedButton>
        }
      />
      <Stack gap="xl">
        {outdated.length > 0 && (
          <Alert color="orange" role="note" icon={<IconSparkles aria-hidden />}>
            {t('roles.outdated', { names: names(outdated) })}
          </Alert>
        )}
        <Stack component="section" aria-label={t('roles.custom')} gap="sm">
          <Heading
            title={t('roles.custom')}
            hint={defaults.length > 0 ? t('roles.defaults', { names: names(defaults) }) : t('roles.noDefaults')}
          />
          {custom.length > 0 ? (
            <RoleTiles roles={custom} />
          ) : (
            <Card padding={0}>
              <EmptyState icon={IconShieldLock} title={t('roles.noCustom')} description={t('roles.noCustomHint')} />
            </Card>
          )}
        </Stack>
        <Stack component="section" aria-label={t('roles.presets')} gap="sm">
          <Heading title={t('roles.presets')} hint={t('roles.presetsHint')} />
          <RoleTiles roles={presets} />
          {idle.length > 0 && (
            <Group>
              <Button
                variant="subtle"
                size="compact-sm"
                aria-expanded={showsIdle}
                onClick={() => setShowsIdle(!showsIdle)}
              >
                {t('roles.idlePresets', { number: idle.length })}
              </Button>
            </Group>
          )}
          {showsIdle && <RoleTiles roles={idle} />}
        </Stack>
      </Stack>
      {isCreating && <NewRoleDialog onClose={() => setCreating(false)} />}
    </>
  );
}

export default function RolesPage() {
  return (
    <WithAdministration>
      <Roles />
    </WithAdministration>
  );
}

import { Badge, Button, Group, Stack, Text, Title } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { NameTag } from '@/components/NameTag';
import { Pager } from '@/components/Pager';
import { Rows } from '@/components/Rows';
import { Loaded } from '@/components/states';
import { label, option } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { explainPath, profiles } from './question';
import { ViewAsButton } from './ViewAsButton';

interface Props {
  entity: string;
  recordId: string;
}

/** The members who can see a record, by the profile under which they can. */
export function Viewers({ entity, recordId }: Props) {
  const { t } = useTranslation('oversight');
  const [page, setPage] = useState(1);
  const query = { entity, recordId, page, limit: 50 };
  const viewers = useQuery({
    queryKey: ['oversight', 'who-can', query],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/admin/who-can', { params: { query }, signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <Loaded query={viewers}>
      {({ data, meta }) => (
        <Stack gap="sm">
          <Text size="sm" c="dimmed">
            {t('whoCan.lead')}
          </Text>
          {data.length === 0 && <EmptyState title={t('whoCan.nobody')} />}
          {profiles
            .filter((profile) => data.some((viewer) => viewer.profile === profile))
            .map((profile) => (
              <section key={profile} aria-label={option(profile)}>
                <Title order={3} bg="gray.1" px="sm" py={6} bdrs="md">
                  {t('whoCan.asProfile', { profile: option(profile) })}
                </Title>
                <Rows>
                  {data
                    .filter((viewer) => viewer.profile === profile)
                    .map((viewer) => (
                      <Viewer key={viewer.memberId} entity={entity} recordId={recordId} viewer={viewer} />
                    ))}
                </Rows>
              </section>
            ))}
          {meta.totalPages > 1 && <Pager meta={meta} onChange={setPage} />}
        </Stack>
      )}
    </Loaded>
  );
}

function Viewer({ entity, recordId, viewer }: Props & { viewer: Schemas['Viewer'] }) {
  const { t } = useTranslation('oversight');
  const { memberId, name, email, profile } = viewer;
  const scopes = (useAccess().entity(entity)?.scopes ?? []).filter(({ key }) => viewer.scopes[key]);
  const why = (scope = '', level = 'read') =>
    explainPath({ memberId, permission: `${entity}.${scope}.${level}`, recordId, profile });

  function scopesAt(level: 'read' | 'write') {
    const held = scopes.filter(({ key }) => viewer.scopes[key]?.toLowerCase() === level);
    if (held.length === 0) return null;
    return (
      <Group gap={4} mt={6} role="group" aria-label={t(`whoCan.${level}`)}>
        <Text size="xs" c="dimmed" miw={56} aria-hidden>
          {t(`whoCan.${level}`)}
        </Text>
        {held.map((scope) => (
          <Badge
            key={scope.key}
            component={Link}
            to={why(scope.key, level)}
            color={level === 'write' ? undefined : 'gray'}
            h={24}
            style={{ cursor: 'pointer' }}
          >
            {label(scope.label)}
          </Badge>
        ))}
      </Group>
    );
  }

  return (
    <li>
      <Group gap="xs">
        <NameTag name={name} flex="1 1 15rem">
          <bdi>{email}</bdi>
        </NameTag>
        <Group gap="xs">
          <ViewAsButton size="xs" memberId={memberId} name={name} profiles={[profile]} />
          <Button
            component={Link}
            to={why(scopes[0]?.key)}
            size="xs"
            variant="light"
            aria-label={`${t('explain.title')} ${name}`}
          >
            {t('explain.title')}
          </Button>
        </Group>
      </Group>
      {scopesAt('write')}
      {scopesAt('read')}
    </li>
  );
}

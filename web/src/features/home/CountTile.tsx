import { Card, Group, Text, ThemeIcon } from '@mantine/core';
import { Link } from 'react-router';
import { recordPath } from '@/api/records';
import { scopesOf } from '@/api/scopes';
import classes from '@/components/Tile.module.css';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import { iconOf } from '../records/icons';
import { usePage } from '../records/queries';

export function CountTile({ entity }: { entity: Entity }) {
  const format = useFormat();
  const { data, isPending } = usePage([entity.key], { limit: 1, ...scopesOf(entity, []) });
  const Picture = iconOf(entity.key);
  return (
    <Card component={Link} to={recordPath(entity.key)} className={classes.tile} padding="md" aria-busy={isPending}>
      <Group justify="space-between" align="flex-start" wrap="nowrap" gap={4}>
        <div>
          <Text size="sm" c="dimmed">
            {label(entity.label)}
          </Text>
          <Text fz={28} fw={650} lh={1.3}>
            {data ? format.number(data.meta.total) : '—'}
          </Text>
        </div>
        <ThemeIcon variant="light" size={36}>
          <Picture size={20} stroke={1.7} aria-hidden />
        </ThemeIcon>
      </Group>
    </Card>
  );
}

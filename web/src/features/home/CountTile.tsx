import { Card, Group, Text, ThemeIcon } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { scopesOf } from '@/api/scopes';
import classes from '@/components/Tile.module.css';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { iconOf } from '@/records/entityOptions';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';
import { type Entity, useAccess } from '@/session/access';

export function CountTile({ entity }: { entity: Entity }) {
  const format = useFormat();
  const { t } = useTranslation('home');
  // Applicants and those who have left are records too, but not the school's students.
  const isEnrolled = useAccess().canRead('students', 'enrollment') && entity.key === 'students';
  const filter: Record<string, string> = isEnrolled ? { 'filter[enrollment.status]': 'enrolled' } : {};
  const to = recordPath(entity.key) + (isEnrolled ? `?${new URLSearchParams(filter)}` : '');
  const { data, isPending } = usePage([entity.key], { ...filter, limit: 1, ...scopesOf(entity, []) });
  const Picture = iconOf(entity.key);
  return (
    <Card component={Link} to={to} className={classes.tile} padding="md" aria-busy={isPending}>
      <Group justify="space-between" align="flex-start" wrap="nowrap" gap={4}>
        <div>
          <Text size="sm" c="dimmed">
            {isEnrolled ? t('enrolled') : label(entity.label)}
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

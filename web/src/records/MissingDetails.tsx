import { Badge } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { AnyRecord } from '@/api/records';
import { sensitiveScope } from '@/api/scopes';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import { missingIn } from './fields';
import { recordQuery } from './queries';

/** What a complete profile would also have: counted, or named where there is room. */
export function MissingDetails({ entity, record, isNamed }: { entity: Entity; record: AnyRecord; isNamed?: boolean }) {
  const { t } = useTranslation('records');
  const { list } = useFormat();
  // The sensitive group counts once its section has fetched it.
  const sensitive = useQuery({ ...recordQuery(entity.key, record.id, sensitiveScope), enabled: false }).data?.record;
  const labels = missingIn(entity, { ...sensitive, ...record }).map((field) => label(field.label));
  if (labels.length === 0) return null;
  const names = t('missingNamed', { fields: list(labels) });
  if (isNamed) return <div style={{ color: 'var(--mantine-color-yellow-light-color)' }}>{names}</div>;
  return (
    <Badge color="yellow" title={names}>
      {t('missingCount', { count: labels.length })}
    </Badge>
  );
}

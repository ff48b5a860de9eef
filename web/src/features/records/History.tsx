import { Stack, Text, Timeline } from '@mantine/core';
import { IconArrowRight, IconHistory } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Values } from '@/api/records';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Pager } from '@/components/Pager';
import { RecordName } from '@/components/RecordName';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import { FieldValue } from './FieldValue';
import { type Field, isEmpty, isSame, placedFields } from './fields';
import { usePage } from './queries';

function FieldChange({ field, from, to }: { field: Field; from: unknown; to: unknown }) {
  return (
    <Text component="div" size="sm" style={{ overflowWrap: 'anywhere' }}>
      <Text span inherit c="dimmed">
        {label(field.label)}:{' '}
      </Text>
      {!isEmpty(from) && (
        <>
          <del>
            <FieldValue field={field} value={from} />
          </del>{' '}
          <IconArrowRight size={12} className="mirror-in-rtl" aria-hidden />{' '}
        </>
      )}
      <FieldValue field={field} value={to} />
    </Text>
  );
}

interface ChangeProps {
  entity: Entity;
  id: string;
  path: string;
  change: Schemas['Change'];
}

/** A change is to a field, or else to the link that its scope governs. */
function Change({ entity, id, path, change }: ChangeProps) {
  const { t } = useTranslation('records');
  const field = placedFields(entity).find((candidate) => candidate.path === path);
  if (field) return <FieldChange field={field} {...change} />;
  const link = entity.links.find(({ owner, scope }) => owner === entity.key && path.startsWith(`${scope}.`));
  if (!link) return null;
  const [from, to] = [change.from as Values | null, change.to as Values | null];
  const otherId = Object.entries(to ?? from ?? {}).find(([key, value]) => key.endsWith('Id') && value !== id)?.[1];
  return (
    <>
      <Text component="div" size="sm">
        <Text span inherit c="dimmed">
          {label(link.title)}:{' '}
        </Text>
        <RecordName entity={link.to} id={String(otherId)} /> (
        {t(!to ? 'history.unlinked' : from ? 'history.relinked' : 'history.linked')})
      </Text>
      {to &&
        link.terms
          .filter(({ key }) => !isSame(from?.[key] || null, to[key] || null))
          .map((term) => <FieldChange key={term.key} field={term} from={from?.[term.key]} to={to[term.key]} />)}
    </>
  );
}

export function History({ entity, id }: { entity: Entity; id: string }) {
  const { t } = useTranslation('records');
  const format = useFormat();
  const [page, setPage] = useState(1);
  const history = usePage<Schemas['AuditEntry']>([entity.key, id, 'history'], { page });
  const titleOf = (entry: Schemas['AuditEntry']) =>
    t(entry.event.endsWith('.created') ? 'history.created' : 'history.changed', {
      name: entry.actorName ?? t(entry.actorId ? 'history.someone' : 'history.system'),
    });

  return (
    <Loaded query={history}>
      {({ data, meta }) =>
        meta.total === 0 ? (
          <EmptyState icon={IconHistory} title={t('history.none')} description={t('history.noneHint')} />
        ) : (
          <>
            <Timeline bulletSize={14} lineWidth={2} active={data.length}>
              {data.map((entry) => (
                <Timeline.Item key={entry.id} title={titleOf(entry)} fz="sm">
                  <Text size="xs" c="dimmed" mb={6}>
                    {format.dateTime(entry.at)}
                  </Text>
                  <Stack gap={2}>
                    {Object.entries(entry.changes ?? {}).map(([path, change]) => (
                      <Change key={path} entity={entity} id={id} path={path} change={change} />
                    ))}
                  </Stack>
                </Timeline.Item>
              ))}
            </Timeline>
            {meta.totalPages > 1 && <Pager meta={meta} onChange={setPage} />}
          </>
        )
      }
    </Loaded>
  );
}

import { Stack, Text, Timeline } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, valueAt } from '@/api/records';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { type Entity, useAccess } from '@/session/access';
import { usePage } from '../queries';
import { changeLines } from './changeLines';
import { LineValue } from './LineValue';

const verbs = ['created', 'approved', 'rejected', 'posted', 'refunded', 'hidden', 'shown', 'merged'] as const;

export function History({ entity, record }: { entity: Entity; record: AnyRecord }) {
  const { id } = record;
  const { t } = useTranslation('records');
  const format = useFormat();
  const [page, setPage] = useState(1);
  const history = usePage<Schemas['AuditEntry']>([entity.key, id, 'history'], { page });
  const { isEmployee } = useAccess();
  function titleOf({ event, actorId, actorName, via, apiKeyName }: Schemas['AuditEntry']) {
    const verb = verbs.find((known) => event === `${entity.key}.${known}`) ?? 'changed';
    // A family is not told who it was.
    if (!actorId && !isEmployee) return t(verb === 'created' ? 'history.createdPlain' : 'history.changedPlain');
    const actor = actorName ?? t(actorId ? 'history.someone' : 'history.system');
    const supplier = actorName ? t('history.supplierOf', { name: actor }) : t('history.supplier');
    const byKey = apiKeyName
      ? t('history.withNamedKey', { name: actor, key: isolated(apiKeyName) })
      : t('history.withKey', { name: actor });
    return t(`history.${verb}`, { name: { vendor: supplier, 'api-key': byKey }[via ?? ''] ?? actor });
  }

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
                    {Object.entries(entry.changes ?? {}).map(([path, change]) =>
                      changeLines(
                        entity,
                        id,
                        path,
                        change,
                        (at) => entry.changes[at] ?? { from: valueAt(record, at), to: valueAt(record, at) },
                      )?.map(({ term, ...line }) => (
                        <Text key={path + term} component="div" size="sm" style={{ overflowWrap: 'anywhere' }}>
                          <Text span inherit c="dimmed">
                            {term}:{' '}
                          </Text>
                          <LineValue {...line} />
                        </Text>
                      )),
                    )}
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

import { Stack, Text, Timeline } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import type { Entity } from '@/session/access';
import { usePage } from '../queries';
import { changeLines } from './changeLines';
import { LineValue } from './LineValue';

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
                    {Object.entries(entry.changes ?? {}).map(([path, change]) =>
                      changeLines(entity, id, path, change)?.map(({ term, ...line }) => (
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

import { Card, Title } from '@mantine/core';
import type { Schemas } from '@/api/types';
import { Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { Entry } from './Entry';

/** Entries under the tenant's day on which they were made. */
export function Entries({ entries }: { entries: Schemas['AuditEntry'][] }) {
  const { date } = useFormat();
  return (
    <Card p={0}>
      {[...new Set(entries.map(({ at }) => date(at)))].map((day) => (
        <div key={day}>
          <Title order={2} fz="sm" bg="gray.1" px="md" py={8}>
            {day}
          </Title>
          <Rows style={{ paddingInline: 'var(--mantine-spacing-md)' }}>
            {entries
              .filter(({ at }) => date(at) === day)
              .map((entry) => (
                <Entry key={entry.id} entry={entry} />
              ))}
          </Rows>
        </div>
      ))}
    </Card>
  );
}

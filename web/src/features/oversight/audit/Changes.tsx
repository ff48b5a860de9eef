import { Group, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { changeLines } from '@/records/history/changeLines';
import { LineValue } from '@/records/history/LineValue';
import { type Entity, useAccess } from '@/session/access';
import { Fact, Facts } from '../Facts';
import { AccessChange } from './AccessChange';
import { entityWideLines } from './entityWideLines';

/** Events that always change some value, so that an entry without any has had them withheld. */
const changesValues =
  /[._](created|updated|changed|added|set|removed|given|taken|assigned|linked)$|\.(changed_in_bulk|approved|rejected|posted|refunded|hidden|shown)$/;

export function Changes({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { t } = useTranslation('oversight');
  const entity = useAccess().entity(entry.entity ?? '');
  const changes = Object.entries(entry.changes);
  if (changes.length === 0) {
    return (
      changesValues.test(entry.event) && (
        <Group gap={6} c="dimmed" wrap="nowrap">
          <IconLock size={16} style={{ flex: 'none' }} aria-hidden />
          <Text size="sm">{t('audit.valuesHidden')}</Text>
        </Group>
      )
    );
  }
  return (
    <Facts>
      {changes.map(([path, change]) =>
        entity ? (
          <RecordChange key={path} entity={entity} entry={entry} path={path} change={change} />
        ) : (
          <AccessChange key={path} field={path} change={change} />
        ),
      )}
    </Facts>
  );
}

interface Props {
  entity: Entity;
  entry: Schemas['AuditEntry'];
  path: string;
  change: Schemas['Change'];
}

function RecordChange({ entity, entry, path, change }: Props) {
  const lines =
    entityWideLines(entity, path, change) ??
    changeLines(entity, entry.recordId ?? '', path, change, (at) => entry.changes[at]);
  if (!lines) return <AccessChange field={path.split('.').at(-1) ?? ''} change={change} />;
  return lines.map(({ term, ...line }) => (
    <Fact key={term} term={term}>
      <LineValue {...line} />
    </Fact>
  ));
}

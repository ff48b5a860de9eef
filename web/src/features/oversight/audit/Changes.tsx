import { Group, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Values } from '@/api/records';
import type { Schemas } from '@/api/types';
import { RecordName } from '@/components/RecordName';
import { FieldValue } from '@/features/records/FieldValue';
import { isSame, placedFields } from '@/features/records/fields';
import { label } from '@/i18n/labels';
import { type Entity, useAccess } from '@/session/access';
import { Fact, Facts } from '../Facts';
import { AccessChange } from './AccessChange';
import { Transition } from './Transition';

/** Events that always change some value, so that an entry without any has had them withheld. */
const changesValues = /[._](created|updated|changed|added|set|removed|given|taken|assigned|linked)$|\.changed_in_bulk$/;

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
          <RecordChange key={path} entity={entity} recordId={entry.recordId} path={path} change={change} />
        ) : (
          <AccessChange key={path} field={path} change={change} />
        ),
      )}
    </Facts>
  );
}

interface Props {
  entity: Entity;
  recordId: string | null;
  path: string;
  change: Schemas['Change'];
}

function RecordChange({ entity, recordId, path, change }: Props) {
  const field = placedFields(entity).find((candidate) => candidate.path === path);
  if (field) {
    return (
      <Fact term={label(field.label)}>
        <Transition {...change} show={(value) => <FieldValue field={field} value={value} />} />
      </Fact>
    );
  }
  const [from, to] = [change.from as Values | null, change.to as Values | null];
  const link = entity.links.find(({ owner, scope }) => owner === entity.key && path.startsWith(`${scope}.`));
  const otherId = Object.entries(to ?? from ?? {}).find(([key, id]) => key.endsWith('Id') && id !== recordId)?.[1];
  if (!link || typeof otherId !== 'string')
    return <AccessChange field={path.split('.').at(-1) ?? ''} change={change} />;
  const other = <RecordName entity={link.to} id={otherId} isLink />;
  return (
    <>
      <Fact term={label(link.title)}>{to ? other : <del>{other}</del>}</Fact>
      {link.terms
        .filter(({ key }) => to && !isSame(from?.[key] || null, to[key] || null))
        .map((term) => (
          <Fact key={term.key} term={label(term.label)}>
            <Transition
              from={from?.[term.key]}
              to={to?.[term.key]}
              show={(value) => <FieldValue field={term} value={value} />}
            />
          </Fact>
        ))}
    </>
  );
}

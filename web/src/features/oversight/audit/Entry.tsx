import { ActionIcon, Box, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { Actor } from './Actor';
import { EntryDetails } from './EntryDetails';
import { EventIcon } from './EventIcon';
import { entityText, eventText, readKindOf } from './events';
import { Subject } from './Subject';

export function Entry({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { t } = useTranslation('oversight');
  const { catalog } = useAccess();
  const { dateTime } = useFormat();
  const [isOpen, { toggle }] = useDisclosure();
  const title = eventText(entry.event, catalog);
  const readKind = readKindOf(entry);
  const Chevron = isOpen ? IconChevronUp : IconChevronDown;
  return (
    <li>
      <Group wrap="nowrap" gap="sm" align="flex-start">
        <EventIcon event={entry.event} />
        <Box flex={1} miw={0}>
          <Text size="sm">
            <Text span inherit fw={600}>
              {title}
            </Text>
            {readKind && ` · ${t(`readKinds.${readKind}`)}`}
            <About entry={entry} />
          </Text>
          <Text size="sm" c="dimmed">
            <Actor entry={entry} /> · <time dateTime={entry.at}>{dateTime(entry.at)}</time>
          </Text>
        </Box>
        <ActionIcon
          variant="subtle"
          color="gray"
          size={36}
          aria-label={`${t('audit.details')}: ${title}`}
          aria-expanded={isOpen}
          onClick={toggle}
        >
          <Chevron size={18} aria-hidden />
        </ActionIcon>
      </Group>
      {isOpen && <EntryDetails entry={entry} />}
    </li>
  );
}

function About({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { catalog } = useAccess();
  const { number } = useFormat();
  const { entity, recordIds } = entry;
  const id = entry.recordId ?? (recordIds.length === 1 ? recordIds[0] : undefined);
  if (!entity) return null;
  return (
    <>
      {' · '}
      {id ? <Subject entity={entity} id={id} entry={entry} /> : entityText(entity, catalog)}
      {recordIds.length > 1 && ` (${number(recordIds.length)})`}
    </>
  );
}

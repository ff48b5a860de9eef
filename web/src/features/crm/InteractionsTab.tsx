import { Anchor, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { ListCard } from '@/components/ListCard';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { recordPath } from '@/records/paths';
import { recordQuery, usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { Consent } from './Consent';
import { DoneButton } from './DoneButton';
import { DueBadge } from './DueBadge';
import { QuickEntry } from './QuickEntry';
import type { Interaction } from './queries';

export default function InteractionsTab({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('crm');
  const access = useAccess();
  const [page, setPage] = useState(1);
  // The page has just fetched it, and each read of it is audited.
  const donor = useQuery({ ...recordQuery('donors', recordId), refetchOnMount: false });
  const query = usePage<Interaction>(['interactions'], {
    'filter[details.donorId]': recordId,
    sort: '-details.occurredOn,-createdAt',
    page,
  });
  const canAdd = access.can('interactions', 'create');
  return (
    <Stack>
      <SectionCard title={t(canAdd ? 'entry.title' : 'consent.title')}>
        <Stack gap="sm">
          <Consent donor={donor.data?.record} />
          {canAdd && <QuickEntry key={recordId} donorId={recordId} onAdded={() => setPage(1)} />}
        </Stack>
      </SectionCard>
      <ListCard title={t('past.title')} query={query} empty={t('past.none')} onPage={setPage}>
        {(interactions) => (
          <Rows>
            {interactions.map((interaction) => (
              <InteractionRow key={interaction.id} {...interaction} />
            ))}
          </Rows>
        )}
      </ListCard>
    </Stack>
  );
}

function InteractionRow({ id, updatedAt, details }: Interaction) {
  const { date } = useFormat();
  if (!details) return null;
  const { kind, occurredOn, summary, followUpOn, isDone } = details;
  return (
    <Row actions={followUpOn && !isDone && <DoneButton id={id} updatedAt={updatedAt} summary={summary} />}>
      <Group gap="xs">
        <Anchor component={Link} to={recordPath('interactions', id)} inherit fw={600}>
          {[kind && option(kind), date(occurredOn)].filter(Boolean).join(' · ')}
        </Anchor>
        {followUpOn && <DueBadge day={followUpOn} isDone={isDone} />}
      </Group>
      <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        <bdi>{summary}</bdi>
      </Text>
    </Row>
  );
}

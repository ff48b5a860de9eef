import { Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Row, Rows } from '@/components/Rows';
import { nameOf } from '@/records/names';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { Consent } from './Consent';
import { DoneButton } from './DoneButton';
import { DueBadge } from './DueBadge';
import { type Interaction, useDonors } from './queries';

export function FollowUpRows({ interactions }: { interactions: Interaction[] }) {
  const { t } = useTranslation();
  const entity = useAccess().entity('donors');
  const rows = interactions.flatMap(({ id, updatedAt, details }) => (details ? [{ id, updatedAt, ...details }] : []));
  const donors = useDonors(rows.map(({ donorId }) => donorId));
  function donorLink(id: string) {
    const donor = donors.find(id);
    if (!entity || !donor) return donors.isLoading ? '…' : t('hiddenName');
    return <TabLink entity="donors" id={id} tab="interactions" name={nameOf(entity, donor) || null} />;
  }
  return (
    <Rows>
      {rows.map(({ id, updatedAt, donorId, summary, followUpOn }) => (
        <Row key={id} actions={<DoneButton id={id} updatedAt={updatedAt} summary={summary} />}>
          <Stack gap={4}>
            <Group gap="xs">
              {donorLink(donorId)}
              {followUpOn && <DueBadge day={followUpOn} />}
            </Group>
            <Text size="sm" lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
              <bdi>{summary}</bdi>
            </Text>
            <Consent donor={donors.find(donorId)} isLoading={donors.isLoading} />
          </Stack>
        </Row>
      ))}
    </Rows>
  );
}

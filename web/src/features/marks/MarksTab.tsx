import { Badge, Box, Button, Card, Group, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Figures } from '@/components/Figures';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { PeriodPicker, periodOf } from './PeriodPicker';
import { useReportCard } from './queries';
import { Score } from './Score';

export default function MarksTab({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('marks');
  const list = useListState();
  const period = new URLSearchParams([...list.params].filter(([name]) => name !== 'tab'));
  return (
    <Loaded query={useReportCard(recordId, { ...periodOf(list), drafts: true })}>
      {(card) => (
        <Stack>
          <Group justify="space-between">
            <Group gap="xs">
              <PeriodPicker card={card} list={list} />
            </Group>
            <Button
              component={Link}
              to={`/report-cards/${recordId}?${period}`}
              variant="default"
              leftSection={<IconPrinter size={18} aria-hidden />}
            >
              {t('reportCard')}
            </Button>
          </Group>
          {card.subjects.map((subject) => (
            <Subject key={subject.classId} subject={subject} />
          ))}
          {card.subjects.length === 0 && (
            <Card>
              <EmptyState title={t('noMarks')} />
            </Card>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function Subject({ subject }: { subject: Schemas['ReportSubject'] }) {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const percent = usePercent();
  const opensGrid = useAccess().profile.experience !== 'family';
  const terms = subject.termAverages.length > 1 ? subject.termAverages : [];
  return (
    <SectionCard
      title={[subject.subject, subject.className].filter(Boolean).join(' · ') || t('common:hiddenName')}
      description={subject.marks.some((mark) => !mark.isPublished) && t('countsDrafts')}
      actions={
        opensGrid && (
          <Button component={Link} to={`/marks/${subject.classId}`} size="xs" variant="default">
            {t('openGrid')}
          </Button>
        )
      }
    >
      <Box mb="xs">
        <Figures
          items={[
            { label: t('average'), value: percent(subject.average) },
            ...terms.map(({ term, average }) => ({ label: term ?? t('noTerm'), value: percent(average) })),
          ]}
        />
      </Box>
      <Rows>
        {subject.marks.map((mark, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a report's marks have no id, and hold no state.
          <Row key={place} actions={<Score {...mark} />}>
            <Group gap="xs">
              <Text inherit fw={600}>
                <bdi>{mark.title}</bdi>
              </Text>
              {!mark.isPublished && <Badge color="orange">{t('draft')}</Badge>}
            </Group>
            <Text size="xs" c="dimmed">
              {format.date(mark.heldOn)}
              {mark.maxScore !== null && ` · ${t('weight')} ${format.number(mark.weight)}`}
            </Text>
            <bdi>{mark.comment}</bdi>
          </Row>
        ))}
      </Rows>
    </SectionCard>
  );
}

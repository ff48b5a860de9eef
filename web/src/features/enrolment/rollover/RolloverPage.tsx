import { Box, Button, Card, NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { IconCalendarPlus, IconEye } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { SearchInput } from '@/components/SearchInput';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { Counts } from './Counts';
import { Planner } from './Planner';

type Year = Schemas['Year'];
type Rollover = Schemas['Rollover'];

export default function RolloverPage() {
  const { t } = useTranslation('enrolment');
  const years = usePage<Year>(['academic-years'], { limit: 200 });
  const past = usePage<Rollover>(['rollovers'], { limit: 200 });
  return (
    <Box maw={960}>
      <PageHeader title={t('rollover.title')} description={t('rollover.lead')} />
      <Loaded query={past}>
        {(done) => <Loaded query={years}>{({ data }) => <Rollovers years={data} past={done.data} />}</Loaded>}
      </Loaded>
    </Box>
  );
}

/** The years come latest first. */
function Rollovers({ years, past }: { years: Year[]; past: Rollover[] }) {
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const [fromId, setFromId] = useState((years.find((year) => year.isCurrent) ?? years[1] ?? years[0])?.id);
  const [toId, setToId] = useState<string>();
  const [date, setDate] = useState('');
  const from = years.find(({ id }) => id === fromId);
  const later = years.filter(({ startsOn }) => from && startsOn > from.startsOn);
  const to = later.find(({ id }) => id === toId) ?? later.at(-1);
  const done = past.find(({ fromYearId }) => fromYearId === fromId);
  const nameOf = (yearId: string) => isolated(years.find(({ id }) => id === yearId)?.name ?? '');
  const choicesAmong = (among: Year[]) => among.map(({ id, name }) => ({ value: id, label: name }));

  function work() {
    if (done) return null;
    if (!from || !to) {
      return (
        <Card>
          <EmptyState
            icon={IconCalendarPlus}
            title={t('rollover.noNextYear')}
            description={t('rollover.noNextYearHint')}
          >
            <Button component={Link} to={recordPath('academic_years')} variant="default">
              {label('Academic years')}
            </Button>
          </EmptyState>
        </Card>
      );
    }
    // The server takes no POST from a view-as token, and a preview is one.
    if (isReadOnly)
      return (
        <Card>
          <EmptyState icon={IconEye} title={t('rollover.notWhileViewing')} />
        </Card>
      );
    const names = { from: nameOf(from.id), to: nameOf(to.id) };
    return (
      <Planner key={from.id} years={{ fromYearId: from.id, toYearId: to.id, date: date || undefined }} names={names} />
    );
  }
  return (
    <Stack>
      <Card>
        <SimpleGrid cols={{ base: 1, xs: 3 }}>
          <NativeSelect
            label={t('rollover.from')}
            data={choicesAmong(years)}
            value={fromId}
            onChange={(event) => setFromId(event.currentTarget.value)}
          />
          <NativeSelect
            label={t('rollover.to')}
            data={choicesAmong(later)}
            disabled={!to || done !== undefined}
            value={done?.toYearId ?? to?.id ?? ''}
            onChange={(event) => setToId(event.currentTarget.value)}
          />
          <SearchInput
            type="date"
            max="9999-12-31"
            leftSection={null}
            label={t('rollover.date')}
            description={t('rollover.dateHint')}
            disabled={!to || done !== undefined}
            value={date}
            onChange={setDate}
          />
        </SimpleGrid>
      </Card>
      {work()}
      {past
        .toSorted((a, b) => Number(b === done) - Number(a === done))
        .map((rollover) => (
          <SectionCard
            key={rollover.fromYearId}
            title={t('rollover.done', { from: nameOf(rollover.fromYearId), to: nameOf(rollover.toYearId) })}
            description={t('rollover.doneHint', {
              time: format.dateTime(rollover.createdAt),
              date: format.date(rollover.effectiveOn),
            })}
          >
            <Counts counts={rollover.counts} />
          </SectionCard>
        ))}
    </Stack>
  );
}

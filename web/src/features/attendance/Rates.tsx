import { Card, SimpleGrid, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { DayInput } from '@/components/DayInput';
import { PagedTable } from '@/components/PagedTable';
import { SearchInput } from '@/components/SearchInput';
import { useListState } from '@/components/useListState';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { RecordPicker } from '@/records/RecordPicker';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { statuses } from './status';

type Rate = Schemas['AttendanceRate'];

export function Rates() {
  const { t } = useTranslation(['attendance', 'common']);
  const { number } = useFormat();
  const percent = usePercent();
  const list = useListState();
  const [from = '', to = '', classId = ''] = ['from', 'to', 'classId'].map(list.get);
  const isBackwards = to !== '' && to < from;
  const query = usePage<Rate>(['attendance', 'rates'], {
    from,
    to: isBackwards ? '' : to,
    classId,
    q: list.q,
    page: list.page,
  });
  return (
    <Card>
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm" mb="sm">
        <SearchInput label={t('student')} value={list.q} onChange={(q) => list.set({ q })} />
        {useAccess().canRead('classes') && (
          <RecordPicker
            entity="classes"
            label={t('class')}
            value={classId || null}
            onChange={(id) => list.set({ classId: id })}
          />
        )}
        <DayInput label={t('rates.from')} value={from} onChange={(day) => list.set({ from: day })} />
        <DayInput
          label={t('rates.to')}
          value={to}
          error={isBackwards && t('common:problems.beforeStart')}
          onChange={(day) => list.set({ to: day })}
        />
      </SimpleGrid>
      <Text size="sm" c="dimmed" mb="sm">
        {t('rates.hint')}
      </Text>
      <PagedTable
        query={query}
        rowKey={(row) => row.studentId}
        empty={t('noEntries')}
        onPage={list.setPage}
        columns={[
          {
            title: t('student'),
            cell: (row) => (
              <>
                <TabLink entity="students" id={row.studentId} tab="attendance" name={row.studentName} />
                <Text span size="xs" c="dimmed" ms="xs">
                  <bdi>{row.studentNumber}</bdi>
                </Text>
              </>
            ),
          },
          { title: t('rate'), kind: 'number', cell: (row) => <b>{percent(row.rate)}</b> },
          ...statuses.map((status) => ({
            title: t(`status.${status}`),
            kind: 'number' as const,
            cell: (row: Rate) => number(row[status]),
          })),
        ]}
      />
    </Card>
  );
}

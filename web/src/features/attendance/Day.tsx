import { Button, Group, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { DayInput } from '@/components/DayInput';
import { ListCard } from '@/components/ListCard';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { AbsenceRows } from './AbsenceRows';
import { RegisterRows } from './RegisterRows';
import type { Entry } from './status';

/** One day's registers and absences. */
export function Day() {
  const { t } = useTranslation('attendance');
  const today = useFormat().today();
  const list = useListState();
  const date = list.get('date') ?? '';
  return (
    <>
      <Group mb="md" gap="xs">
        <DayInput aria-label={t('date')} value={date || today} onChange={(day) => day && list.set({ date: day })} />
        {date && date !== today && (
          <Button variant="default" onClick={() => list.set({ date: null })}>
            {t('today')}
          </Button>
        )}
      </Group>
      <Lists key={date} date={date} />
    </>
  );
}

function Lists({ date }: { date: string }) {
  const { t } = useTranslation('attendance');
  const [registersPage, setRegistersPage] = useState(1);
  const [absencesPage, setAbsencesPage] = useState(1);
  const registers = usePage<Schemas['RegisterStatus']>(['attendance', 'registers'], {
    date,
    sort: 'status,className',
    page: registersPage,
  });
  const absences = usePage<Entry>(['attendance', 'absences'], { date, page: absencesPage });
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
      <ListCard title={t('registers.title')} query={registers} empty={t('registers.none')} onPage={setRegistersPage}>
        {(rows) => <RegisterRows registers={rows} />}
      </ListCard>
      <ListCard title={t('absences.title')} query={absences} empty={t('absences.none')} onPage={setAbsencesPage}>
        {(rows) => <AbsenceRows entries={rows} />}
      </ListCard>
    </SimpleGrid>
  );
}

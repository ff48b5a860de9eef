import { Box } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { api, unwrap } from '@/api/client';
import { DayInput } from '@/components/DayInput';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { RegisterForm } from './RegisterForm';

export default function RegisterPage() {
  const { t } = useTranslation('attendance');
  const { classId: id = '' } = useParams();
  const list = useListState();
  // The server knows the school's date even where a phone's clock is wrong.
  const date = list.get('date') ?? 'today';
  const queryKey = ['records', 'register', id, date];
  const query = useQuery({
    queryKey,
    queryFn: () => unwrap(api.GET('/api/v1/classes/{id}/attendance/{date}', { params: { path: { id, date } } })),
    // A phone that wakes after midnight must not swap the day under what was typed.
    refetchOnWindowFocus: date !== 'today',
  });
  return (
    <Loaded query={query} isPage>
      {(register) => (
        <Box maw="48rem" mx="auto">
          <PageHeader
            title={register.className ? t('register.titleOf', { name: register.className }) : t('register.title')}
            back={{ to: date === 'today' ? '/attendance' : `/attendance?date=${date}`, label: t('title') }}
            actions={<DayPicker value={register.date} onChange={(day) => list.set({ date: day })} />}
          />
          <RegisterForm key={id + register.date} register={register} queryKey={queryKey} />
        </Box>
      )}
    </Loaded>
  );
}

function DayPicker({ value, onChange }: { value: string; onChange: (day: string) => void }) {
  const { t } = useTranslation('attendance');
  // Each day loads afresh, so wait for typing to pause.
  const report = useDebouncedCallback((day: string) => day && onChange(day), 600);
  return <DayInput aria-label={t('date')} value={value} onChange={report} />;
}

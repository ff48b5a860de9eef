import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Figures } from '@/components/Figures';
import { Loaded } from '@/components/states';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { exceptions } from './status';

/** One student's rate, over all their entries up to today. */
export function RateFigures({ studentId }: { studentId: string }) {
  const { t } = useTranslation('attendance');
  const { number } = useFormat();
  const percent = usePercent();
  const query = usePage<Schemas['AttendanceRate']>(['attendance', 'rates'], { 'filter[studentId]': studentId });
  return (
    <Loaded query={query}>
      {({ data: [rate] }) =>
        rate ? (
          <Figures
            items={[
              { label: t('rate'), value: percent(rate.rate) },
              ...exceptions.map((status) => ({ label: t(`status.${status}`), value: number(rate[status]) })),
            ]}
          />
        ) : (
          <Text size="sm" c="dimmed">
            {t('noEntries')}
          </Text>
        )
      }
    </Loaded>
  );
}

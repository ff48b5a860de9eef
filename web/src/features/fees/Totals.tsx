import { Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { Loaded } from '@/components/states';
import { usePage } from '@/records/queries';

export const totalKeys = ['invoiced', 'credited', 'paid', 'balance', 'overdue'] as const;

interface Props {
  /** Without one, all the students whose fees the caller reads. */
  studentId?: string;
  shown?: readonly (typeof totalKeys)[number][];
}

/** One line for each currency, since currencies are never added. */
export function Totals({ studentId, shown = totalKeys }: Props) {
  const { t } = useTranslation('fees');
  const query = usePage<Schemas['FeeTotal']>(['fees', studentId ? 'balances' : 'summary'], {
    'filter[studentId]': studentId ?? '',
    limit: 200,
  });
  return (
    <Loaded query={query}>
      {({ data }) => (
        <Stack gap="sm">
          {data.map((row) => (
            <Figures
              key={row.currency}
              items={shown.map((key) => ({
                label: t(`totals.${key}`),
                value: <Money amount={row[key]} currency={row.currency} isAlarming={key === 'overdue'} />,
              }))}
            />
          ))}
          {data.length === 0 && (
            <Text size="sm" c="dimmed">
              {t('empty.invoices')}
            </Text>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

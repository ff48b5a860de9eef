import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { Bar } from '@/components/Bar';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { sum } from '@/features/giftTotals/totals';
import type { RecordExtraProps } from '@/registry/feature';
import { Note } from './Note';

const figures = ['received', 'othersOnProject', 'spent', 'left'] as const;

export default function FundBalance({ recordId: id }: RecordExtraProps) {
  const { t } = useTranslation('giving');
  const balance = useQuery({
    queryKey: ['records', 'funds', id, 'balance'],
    queryFn: () => unwrap(api.GET('/api/v1/funds/{id}/balance', { params: { path: { id } } })),
  });
  return (
    <SectionCard title={t('fund.title')} description={t('basis')}>
      <Loaded query={balance}>
        {({ currencies, isComplete }) => (
          <Stack gap="lg">
            {currencies.length === 0 && <Note>{t('nothingYet')}</Note>}
            {currencies.map(({ currency, ...line }) => {
              const isOverspent = line.left?.startsWith('-');
              return (
                <Stack key={currency} gap="xs">
                  <Figures
                    items={figures.flatMap((key) => {
                      const amount = line[key];
                      const label = t(key === 'left' && isOverspent ? 'fund.overspent' : `fund.${key}`);
                      const isAlarming = key === 'left' && isOverspent;
                      return amount === null
                        ? []
                        : {
                            label,
                            value: (
                              <Money amount={amount.replace('-', '')} currency={currency} isAlarming={isAlarming} />
                            ),
                          };
                    })}
                  />
                  {line.left !== null && line.spent !== null && (
                    <Bar value={line.spent} target={sum([line.spent, line.left])} isAlarming={isOverspent} />
                  )}
                </Stack>
              );
            })}
            {currencies[0]?.spent === null && <Note>{t('fund.noSpending')}</Note>}
            {!isComplete && <Note>{t('partial')}</Note>}
          </Stack>
        )}
      </Loaded>
    </SectionCard>
  );
}

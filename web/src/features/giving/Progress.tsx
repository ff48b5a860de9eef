import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { BarChart } from '@/components/BarChart';
import { Money } from '@/components/Money';
import { Loaded } from '@/components/states';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import { Note } from './Note';

/** How far a campaign has come. Gifts in other currencies are named, and never counted towards the goal. */
export function Progress({ id, label }: { id: string; label: ReactNode }) {
  const { t } = useTranslation('giving');
  const { money, list } = useFormat();
  const percent = usePercent();
  const progress = useQuery({
    queryKey: ['records', 'campaigns', id, 'progress'],
    queryFn: () => unwrap(api.GET('/api/v1/campaigns/{id}/progress', { params: { path: { id } } })),
  });
  return (
    <Loaded query={progress}>
      {({ currencies, isComplete }) => {
        const aimed = currencies.find(({ goal }) => goal !== null);
        const others = list(
          currencies.filter((line) => line !== aimed).map((line) => money(line.raised, line.currency)),
        );
        if (!aimed?.goal) {
          return (
            <Stack gap={2} fz="sm">
              <div>{label}</div>
              <b>{others || t('nothingYet')}</b>
              {!isComplete && <Note>{t('partial')}</Note>}
            </Stack>
          );
        }
        const note = [
          t('campaign.ofGoal', { percent: percent(aimed.percent), goal: money(aimed.goal, aimed.currency) }),
          others && t('campaign.besides', { others }),
          !isComplete && t('partial'),
        ];
        const text = <Money amount={aimed.raised} currency={aimed.currency} />;
        return (
          <BarChart
            label={t('campaign.title')}
            bars={[
              { key: id, label, text, value: aimed.raised, target: aimed.goal, note: note.filter(Boolean).join(' ') },
            ]}
          />
        );
      }}
    </Loaded>
  );
}

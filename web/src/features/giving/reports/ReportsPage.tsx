import { Card, Group, NativeSelect, Tabs } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { DayInput } from '@/components/DayInput';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { useSummary } from '@/features/giftTotals/useSummary';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { JournalButton } from './JournalButton';
import { allYears, periodOf } from './period';
import { Report } from './Report';
import { groupings, pickCurrency, rowsOf } from './rows';

export default function ReportsPage() {
  const { t } = useTranslation('giving');
  const access = useAccess();
  const list = useListState();
  const thisYear = useFormat().today().slice(0, 4);
  const by = groupings.find((key) => key === list.get('by')) ?? 'month';
  const { year, from, to } = periodOf(list.get, thisYear);
  const withGifts = useSummary({ by: 'year' }).data?.map(({ key }) => key ?? '') ?? [];
  const years = [...new Set([thisYear, year, ...withGifts])]
    .filter((key) => key && key !== allYears)
    .sort()
    .reverse();
  // Without either date the period is all years, and not this one again.
  const setDays = (days: { from?: string; to?: string }) => list.set({ year: allYears, from, to, ...days });
  const isBackwards = to !== undefined && from !== undefined && to < from;
  const summary = useSummary({ by, from, to: isBackwards ? undefined : to });
  const lines = (!isBackwards && summary.data) || [];
  const currency = pickCurrency(lines, list.get('currency'), access.profile.tenant.currency);
  return (
    <>
      <PageHeader
        title={t('reports.title')}
        description={t('basisSeen')}
        actions={access.can('donations', 'export') && <JournalButton from={from} to={to} />}
      />
      <Group mb="md" gap="sm" align="flex-start">
        <NativeSelect
          label={t('reports.year')}
          data={[
            ...years,
            { value: allYears, label: t('reports.allYears') },
            ...(year ? [] : [{ value: '', label: t('reports.chosenDays') }]),
          ]}
          value={year}
          onChange={({ currentTarget }) => list.set({ year: currentTarget.value, from: null, to: null })}
        />
        <DayInput label={t('reports.from')} value={from ?? ''} onChange={(day) => setDays({ from: day })} />
        <DayInput label={t('reports.to')} value={to ?? ''} onChange={(day) => setDays({ to: day })} />
        {currency && (
          <NativeSelect
            label={t('reports.currency')}
            data={[...new Set(lines.map((line) => line.currency))].sort()}
            value={currency}
            onChange={({ currentTarget }) => list.set({ currency: currentTarget.value })}
          />
        )}
      </Group>
      <Tabs value={by} keepMounted={false} onChange={(key) => list.set({ by: key })}>
        <Tabs.List mb="md">
          {groupings.map((key) => (
            <Tabs.Tab key={key} value={key} px="sm">
              {t(`reports.by.${key}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={by}>
          <Loaded query={summary}>
            {() =>
              currency ? (
                <Report by={by} rows={rowsOf(lines, by, currency)} currency={currency} />
              ) : (
                <Card>
                  <EmptyState icon={IconChartBar} title={t(isBackwards ? 'reports.backwards' : 'reports.empty')} />
                </Card>
              )
            }
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </>
  );
}

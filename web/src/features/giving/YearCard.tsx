import { Anchor, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { totalsOf } from '@/features/giftTotals/totals';
import { useSummary } from '@/features/giftTotals/useSummary';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { Note } from './Note';
import { pickCurrency, rowsOf } from './reports/rows';
import { SummaryChart } from './reports/SummaryChart';

/** This year's totals, and its latest months in the main currency. */
export default function YearCard() {
  const { t } = useTranslation('giving');
  const year = useFormat().today().slice(0, 4);
  const usual = useAccess().profile.tenant.currency;
  const months = useSummary({ by: 'month', from: `${year}-01-01`, to: `${year}-12-31` });
  return (
    <SectionCard
      title={t('thisYear', { year })}
      description={t('basisSeen')}
      actions={
        <Anchor component={Link} to="/donations/reports" size="sm">
          {t('reports.open')}
        </Anchor>
      }
    >
      <Loaded query={months}>
        {(lines) => {
          const currency = pickCurrency(lines, usual);
          if (!currency) return <Note>{t('nothingYet')}</Note>;
          const totals = totalsOf(lines.map((line) => ({ amount: line.net, currency: line.currency })));
          return (
            <Stack>
              <Figures
                items={totals.map((total) => ({
                  label: t('receivedIn', { currency: total.currency }),
                  value: <Money {...total} />,
                }))}
              />
              <SummaryChart by="month" rows={rowsOf(lines, 'month', currency).slice(-6)} />
            </Stack>
          );
        }}
      </Loaded>
    </SectionCard>
  );
}

import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { isAboveZero } from '@/components/decimal';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useSummary } from '@/features/giftTotals/useSummary';
import { AnnualButton } from '@/features/receipts/AnnualButton';
import { readsReceipts } from '@/features/receipts/access';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { Note } from './Note';

/** A donor's totals, newest year first, each with its annual receipt. */
export function YearsCard({ donorId, title, description }: { donorId: string; title: string; description: string }) {
  const { t } = useTranslation(['giving', 'donations']);
  const { money, list } = useFormat();
  const hasReceipts = readsReceipts(useAccess());
  return (
    <SectionCard title={title} description={description}>
      <Loaded query={useSummary({ by: 'year', donorId })}>
        {(lines) =>
          lines.length === 0 ? (
            <Note>{t('nothingYet')}</Note>
          ) : (
            <Rows>
              {[...new Set(lines.map(({ key }) => key ?? ''))].reverse().map((year) => {
                const totals = lines.filter(({ key }) => key === year);
                const hasGifts = totals.some(({ net }) => isAboveZero(net));
                return (
                  <Row key={year} actions={hasReceipts && hasGifts && <AnnualButton donorId={donorId} year={year} />}>
                    <Text size="xs" c="dimmed">
                      {year} · {t('donations:giftCount', { count: totals.reduce((all, { count }) => all + count, 0) })}
                    </Text>
                    <Text fz="xl" fw={650}>
                      {list(totals.map(({ net, currency }) => money(net, currency)))}
                    </Text>
                  </Row>
                );
              })}
            </Rows>
          )
        }
      </Loaded>
    </SectionCard>
  );
}

import { Card, Group, NativeSelect, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useSummary } from '@/features/giftTotals/useSummary';
import { usePage } from '@/records/queries';
import { RecordPicker } from '@/records/RecordPicker';
import { ReceiptTable } from './ReceiptTable';
import { SettingsHint } from './SettingsHint';

export default function ReceiptsPage() {
  const { t } = useTranslation('receipts');
  const list = useListState();
  const [donorId, year] = [list.get('donorId') ?? '', list.get('year') ?? ''];
  const receipts = usePage<Schemas['Receipt']>(['receipts'], { donorId, year, page: list.page });
  const years = new Set(useSummary({ by: 'year' }).data?.map(({ key }) => key ?? ''));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Stack>
        <SettingsHint />
        <Card>
          <Group mb="md" gap="sm">
            <RecordPicker
              entity="donors"
              label={t('donor')}
              flex="0 1 20rem"
              value={donorId || null}
              onChange={(id) => list.set({ donorId: id })}
            />
            <NativeSelect
              label={t('year')}
              data={[{ value: '', label: t('allYears') }, ...[...years].reverse()]}
              value={year}
              onChange={({ currentTarget }) => list.set({ year: currentTarget.value })}
            />
          </Group>
          <ReceiptTable query={receipts} withDonor onPage={list.setPage} />
        </Card>
      </Stack>
    </>
  );
}

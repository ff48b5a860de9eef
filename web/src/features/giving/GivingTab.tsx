import { Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { readsReceipts } from '@/features/receipts/access';
import { ReceiptsCard } from '@/features/receipts/ReceiptsCard';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { GiftTable } from './GiftTable';
import { PledgesCard } from './PledgesCard';
import { RecordGiftButton } from './RecordGiftButton';
import { YearsCard } from './YearsCard';

export default function GivingTab({ recordId: donorId }: RecordExtraProps) {
  const { t } = useTranslation('giving');
  const access = useAccess();
  return (
    <Stack>
      <YearsCard donorId={donorId} title={t('byYear')} description={t('basisSeen')} />
      {access.canRead('pledges', 'details') && <PledgesCard donorId={donorId} title={t('pledge.title')} />}
      <SectionCard title={t('gifts')} actions={<RecordGiftButton donorId={donorId} />}>
        <GiftTable filters={{ 'filter[donor.donorId]': donorId }} />
      </SectionCard>
      {readsReceipts(access) && <ReceiptsCard of={{ donorId }} />}
    </Stack>
  );
}

import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import type { RecordExtraProps } from '@/registry/feature';
import { GiftTable } from './GiftTable';

export default function PledgeGifts({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('giving');
  return (
    <SectionCard title={t('pledge.gifts')}>
      <GiftTable filters={{ 'filter[details.pledgeId]': recordId }} />
    </SectionCard>
  );
}

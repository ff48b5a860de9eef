import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import type { RecordExtraProps } from '@/registry/feature';
import { Progress } from './Progress';

export default function CampaignSummary({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('giving');
  return (
    <SectionCard title={t('campaign.title')} description={t('basis')}>
      <Progress id={recordId} label={t('campaign.raised')} />
    </SectionCard>
  );
}

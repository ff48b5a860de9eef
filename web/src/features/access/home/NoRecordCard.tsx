import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { useAccess } from '@/session/access';

/** Tells a member why their pages are empty. */
export default function NoRecordCard() {
  const { t } = useTranslation('access');
  const { label } = useLabels();
  const access = useAccess();
  const names = useFormat().list(access.profile.missingRecords.map((key) => label(access.entity(key)?.label ?? key)));
  return (
    <SectionCard title={t('home.noRecord')}>
      <Text size="sm">{t('home.noRecordHint', { names })}</Text>
    </SectionCard>
  );
}

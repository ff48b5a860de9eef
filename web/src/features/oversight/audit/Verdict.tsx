import { Alert } from '@mantine/core';
import { IconAlertTriangle, IconShieldCheck } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { useFormat } from '@/i18n/format';
import { problemText } from './problemText';

export function Verdict({ verdict, wasCompared }: { verdict: Schemas['TrailCheck']; wasCompared: boolean }) {
  const { t } = useTranslation('oversight');
  const { number } = useFormat();
  if (!verdict.intact) {
    return (
      <Alert color="red" icon={<IconAlertTriangle aria-hidden />} title={t('verify.damaged')}>
        {problemText(verdict.problem ?? '')} {t('verify.damagedHint')}
      </Alert>
    );
  }
  return (
    <>
      <Alert color="green" icon={<IconShieldCheck aria-hidden />} title={t('verify.intact')}>
        {t('verify.checked', { entries: number(verdict.entries) })} {wasCompared && t('verify.keptHeadFound')}
      </Alert>
      <CopyField label={t('verify.head')} description={t('verify.headHint')} value={verdict.head} rows={2} />
    </>
  );
}

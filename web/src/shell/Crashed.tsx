import { Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';

export function Crashed() {
  const { t } = useTranslation();
  return (
    <EmptyState isPage icon={IconAlertTriangle} title={t('states.crashed')} description={t('states.crashedHint')}>
      <Button onClick={() => location.reload()}>{t('actions.reload')}</Button>
    </EmptyState>
  );
}

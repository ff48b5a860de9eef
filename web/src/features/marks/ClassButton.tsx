import { Button } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { RecordExtraProps } from '@/registry/feature';

export default function ClassButton({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('marks');
  return (
    <Button
      component={Link}
      to={`/marks/${recordId}`}
      variant="default"
      leftSection={<IconChecklist size={18} aria-hidden />}
    >
      {t('title')}
    </Button>
  );
}

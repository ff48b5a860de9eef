import { Button } from '@mantine/core';
import { IconCalendarCheck } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { RecordExtraProps } from '@/registry/feature';

export default function ClassButton({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('attendance');
  return (
    <Button
      component={Link}
      to={`/attendance/${recordId}`}
      variant="default"
      leftSection={<IconCalendarCheck size={18} aria-hidden />}
    >
      {t('register.title')}
    </Button>
  );
}

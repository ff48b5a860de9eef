import { Button } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useAccess } from '@/session/access';

export function ImportButton({ entity, isLong }: { entity: string; isLong?: boolean }) {
  const { t } = useTranslation('imports');
  const navigate = useNavigate();
  return (
    <Button
      variant="default"
      leftSection={<IconUpload size={16} aria-hidden />}
      disabled={useAccess().isReadOnly}
      onClick={() => navigate(`/imports/${entity}`)}
    >
      {t(isLong ? 'fromSpreadsheet' : 'action')}
    </Button>
  );
}

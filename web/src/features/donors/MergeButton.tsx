import { Button } from '@mantine/core';
import { IconArrowMerge } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { recordPath } from '@/records/paths';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { MergeDialog } from './MergeDialog';

export default function MergeButton({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('donors');
  const navigate = useNavigate();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconArrowMerge size={16} aria-hidden />}
        disabled={useAccess().isReadOnly}
        onClick={() => setOpen(true)}
      >
        {t('merge.action')}
      </Button>
      {isOpen && (
        <MergeDialog
          firstId={recordId}
          onMerged={(keptId) => navigate(recordPath('donors', keptId), { replace: true })}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

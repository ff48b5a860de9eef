import { Button } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { takeStep } from './steps';

export function ReissueButton({ id, etag }: { id: string; etag: string }) {
  const { t } = useTranslation('donations');
  // The version that the dialog was opened on, so that a retry cannot reissue twice.
  const [seen, setSeen] = useState<string | null>(null);
  async function reissue() {
    await takeStep('reissue-receipt', id, seen ?? etag).finally(refreshRecords);
    notifySuccess(t('reissue.done'));
  }
  return (
    <>
      <Button variant="default" disabled={useAccess().isReadOnly} onClick={() => setSeen(etag)}>
        {t('reissue.action')}
      </Button>
      <ConfirmDialog
        opened={seen !== null}
        title={t('reissue.title')}
        confirmLabel={t('reissue.confirm')}
        onConfirm={reissue}
        onClose={() => setSeen(null)}
      >
        {t('reissue.hint')}
      </ConfirmDialog>
    </>
  );
}

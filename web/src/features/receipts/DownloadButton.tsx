import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useDownload, type WhichReceipt } from './useDownload';

/** For the end of a row. */
export function DownloadButton({ which, number }: { which: WhichReceipt; number: string }) {
  const { t } = useTranslation('receipts');
  const download = useDownload(which);
  return (
    <Button
      variant="default"
      size="xs"
      aria-label={t('downloadNumber', { number })}
      leftSection={<IconDownload size={14} aria-hidden />}
      loading={download.isPending}
      onClick={() => download.mutate()}
    >
      {t('id' in which ? 'download' : 'receipt')}
    </Button>
  );
}

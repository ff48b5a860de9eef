import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { requestPath } from '@/api/client';
import { saveFile } from '@/api/files';
import { notifyError } from '@/components/notify';

export function JournalButton({ from, to }: { from?: string; to?: string }) {
  const { t } = useTranslation('giving');
  const download = useMutation({
    mutationFn: async (format: string) => {
      const answer = await requestPath('GET', ['donations', 'journal'], { query: { from, to, format } });
      saveFile(await answer.blob(), `${['journal', from, to].filter(Boolean).join('_')}.${format}`);
    },
    onError: notifyError,
  });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={<IconDownload size={18} aria-hidden />} loading={download.isPending}>
          {t('journal.action')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t('journal.hint')}</Menu.Label>
        {(['xlsx', 'csv'] as const).map((format) => (
          <Menu.Item key={format} onClick={() => download.mutate(format)}>
            {t(`journal.${format}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

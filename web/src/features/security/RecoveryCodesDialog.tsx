import { Button, Group, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { saveFile } from '@/api/files';
import { CopyField } from '@/components/CopyField';
import { OpenDialog } from '@/components/Dialog';

export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose: () => void }) {
  const { t } = useTranslation('security');
  const text = codes.join('\n');
  return (
    <OpenDialog title={t('codes.title')} onClose={onClose} closeOnEscape={false} withCloseButton={false}>
      <Stack>
        <Text size="sm">{t('codes.lead')}</Text>
        <CopyField label={t('codes.label')} rows={codes.length} value={text} />
        <Group justify="flex-end" gap="xs">
          <Button
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
            onClick={() => saveFile(new Blob([`${text}\n`]), 'steward-recovery-codes.txt')}
          >
            {t('codes.download')}
          </Button>
          <Button onClick={onClose}>{t('codes.saved')}</Button>
        </Group>
      </Stack>
    </OpenDialog>
  );
}

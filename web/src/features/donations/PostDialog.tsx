import { Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { withFormValues } from '@/components/formValues';
import { SettingsHint } from '@/features/receipts/SettingsHint';

interface Props {
  count: number;
  total: string;
  onConfirm: () => void;
  onClose: () => void;
}

export function PostDialog({ count, total, onConfirm, onClose }: Props) {
  const { t } = useTranslation('donations');
  const submit = withFormValues(() => {
    onConfirm();
    onClose();
  });
  return (
    <OpenDialog title={t('post.title', { count })} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <Text fz="xl" fw={650}>
            {total}
          </Text>
          <Text size="sm">{t('post.hint')}</Text>
          <SettingsHint />
          <DialogButtons submitLabel={t('post.confirm')} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}

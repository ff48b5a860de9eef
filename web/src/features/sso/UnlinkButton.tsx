import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';

interface Props {
  warning: string;
  disabled?: boolean;
  unlink: () => Promise<unknown>;
}

export function UnlinkButton({ warning, disabled, unlink }: Props) {
  const { t } = useTranslation('sso');
  const [isAsking, asking] = useDisclosure();
  return (
    <>
      <Button variant="default" flex="none" disabled={disabled} onClick={asking.open}>
        {t('unlink.action')}
      </Button>
      <ConfirmDialog
        opened={isAsking}
        title={t('unlink.title')}
        confirmLabel={t('unlink.action')}
        isDestructive
        onConfirm={() => unlink().then(() => notifySuccess(t('unlink.done')))}
        onClose={asking.close}
      >
        {warning}
      </ConfirmDialog>
    </>
  );
}

import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconShieldLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '@/components/Dialog';
import { isolated } from '@/i18n/text';
import type { RecordExtraProps } from '@/registry/feature';
import { Viewers } from './Viewers';

export default function WhoCanSee({ entity, recordId, recordName }: RecordExtraProps) {
  const { t } = useTranslation('oversight');
  const [isOpen, dialog] = useDisclosure();
  return (
    <>
      <Button variant="default" leftSection={<IconShieldLock size={16} aria-hidden />} onClick={dialog.open}>
        {t('whoCan.action')}
      </Button>
      <Dialog
        opened={isOpen}
        onClose={dialog.close}
        size="xl"
        title={t('whoCan.title', { name: isolated(recordName) })}
        styles={{ title: { overflowWrap: 'anywhere', lineHeight: 1.3 } }}
      >
        <Viewers entity={entity} recordId={recordId} />
      </Dialog>
    </>
  );
}

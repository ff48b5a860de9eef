import { Button, Group, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { useBlocker } from 'react-router';
import { Dialog } from '@/components/Dialog';

/** Asks before a page is left with something typed and not saved. */
export function UnsavedGuard({ isDirty }: { isDirty: boolean }) {
  const { t } = useTranslation('records');
  const blocker = useBlocker(isDirty);
  useWindowEvent('beforeunload', (event) => isDirty && event.preventDefault());
  return (
    <Dialog opened={blocker.state === 'blocked'} title={t('unsaved.title')} onClose={() => blocker.reset?.()}>
      <Text size="sm">{t('unsaved.hint')}</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={() => blocker.reset?.()}>
          {t('unsaved.stay')}
        </Button>
        <Button color="red" onClick={() => blocker.proceed?.()}>
          {t('unsaved.leave')}
        </Button>
      </Group>
    </Dialog>
  );
}

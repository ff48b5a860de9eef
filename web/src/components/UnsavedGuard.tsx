import { Button, Group, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { useBlocker } from 'react-router';
import { Dialog } from './Dialog';

/** Asks before unsaved edits are lost. A navigation with `isSettled` in its state has dealt with them. */
export function UnsavedGuard({ isDirty }: { isDirty: boolean }) {
  const { t } = useTranslation();
  const blocker = useBlocker(({ currentLocation: from, nextLocation: to, historyAction }) => {
    const isSettled = historyAction !== 'POP' && to.state?.isSettled === true;
    return isDirty && !isSettled && from.pathname + from.search !== to.pathname + to.search;
  });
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

import { Button, Group, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { useBlocker } from 'react-router';
import { OpenDialog } from '../shared/FormDialog';

/** Asks before unsaved edits are lost. A navigation with `isSettled` in its state has dealt with them. */
export function LeaveGuard({ isDirty }: { isDirty: boolean }) {
  const { t } = useTranslation('access');
  const blocker = useBlocker(({ currentLocation: from, nextLocation: to, historyAction }) => {
    const isSettled = historyAction !== 'POP' && to.state?.isSettled === true;
    return isDirty && !isSettled && from.pathname + from.search !== to.pathname + to.search;
  });
  useWindowEvent('beforeunload', (event) => {
    if (isDirty) event.preventDefault();
  });
  if (blocker.state !== 'blocked') return null;
  return (
    <OpenDialog title={t('editor.leaveTitle')} onClose={() => blocker.reset()}>
      <Text size="sm">{t('editor.leaveHint')}</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={() => blocker.reset()}>
          {t('editor.stay')}
        </Button>
        <Button color="red" onClick={() => blocker.proceed()}>
          {t('editor.leave')}
        </Button>
      </Group>
    </OpenDialog>
  );
}

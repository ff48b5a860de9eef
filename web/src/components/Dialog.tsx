import { Button, Group, Modal, type ModalProps } from '@mantine/core';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';

/** Mantine's Modal, with a name on its close button. */
export function Dialog(props: ModalProps) {
  const { t } = useTranslation();
  return <Modal closeButtonProps={{ 'aria-label': t('actions.close') }} {...props} />;
}

/** A dialog that is open for as long as it is drawn, so its form starts afresh each time. */
export function OpenDialog(props: Omit<ModalProps, 'opened'>) {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
  return <Dialog opened returnFocus={false} closeOnClickOutside={false} {...props} />;
}

export interface DialogButtonsProps {
  submitLabel: string;
  isPending?: boolean;
  isDisabled?: boolean;
  isDestructive?: boolean;
  onClose: () => void;
}

export function DialogButtons({ submitLabel, isPending, isDisabled, isDestructive, onClose }: DialogButtonsProps) {
  const { t } = useTranslation();
  return (
    <Group justify="flex-end" gap="xs">
      <Button variant="default" onClick={onClose}>
        {t('actions.cancel')}
      </Button>
      <Button type="submit" color={isDestructive ? 'red' : undefined} loading={isPending} disabled={isDisabled}>
        {submitLabel}
      </Button>
    </Group>
  );
}

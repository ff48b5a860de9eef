import { Button, Group, type ModalProps, Stack } from '@mantine/core';
import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import type { Refusal } from '../model/delegation';
import { ChangeError } from './ChangeError';
import { useChange } from './queries';
import { Reason } from './Reason';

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

interface ButtonsProps {
  submitLabel: string;
  isPending?: boolean;
  isDisabled?: boolean;
  isDestructive?: boolean;
  onClose: () => void;
}

export function DialogButtons({ submitLabel, isPending, isDisabled, isDestructive, onClose }: ButtonsProps) {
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

interface Props extends Omit<ButtonsProps, 'isPending'> {
  title: string;
  size?: ModalProps['size'];
  /** The foreseen reason against submitting. */
  refusal?: Refusal;
  /** The dialog closes when this succeeds, and shows the refusal when it fails. */
  onSubmit: () => Promise<unknown>;
  successMessage?: string;
  children: ReactNode;
}

/** A form that changes access. */
export function FormDialog({ title, size, refusal, onSubmit, successMessage, children, ...buttons }: Props) {
  const { t } = useTranslation();
  const change = useChange();

  function submit(event: FormEvent) {
    event.preventDefault();
    change.mutateAsync(onSubmit).then(
      () => {
        notifySuccess(successMessage ?? t('saved'));
        buttons.onClose();
      },
      // The mutation keeps the error for the alert below.
      () => undefined,
    );
  }

  return (
    <OpenDialog title={title} size={size} onClose={buttons.onClose}>
      <form onSubmit={submit}>
        <Stack fz="sm">
          {children}
          <Reason refusal={refusal} />
          <ChangeError error={change.error} />
          <DialogButtons
            {...buttons}
            isPending={change.isPending}
            isDisabled={buttons.isDisabled || refusal !== undefined}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

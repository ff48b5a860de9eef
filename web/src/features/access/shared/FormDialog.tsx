import { type ModalProps, Stack } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DialogButtons, type DialogButtonsProps, OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import type { Refusal } from '../model/delegation';
import { ChangeError } from './ChangeError';
import { useChange } from './queries';
import { Reason } from './Reason';

interface Props extends Omit<DialogButtonsProps, 'isPending'> {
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
          <Reason isBlocking refusal={refusal} />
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

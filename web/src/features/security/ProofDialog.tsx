import { Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { PasswordField } from '@/features/account/PasswordField';
import { fieldErrors } from '@/i18n/errors';
import { useSession } from '@/session/store';

type Read = (name: string) => string;

interface Props {
  title: string;
  lead: string;
  submitLabel: string;
  isDestructive?: boolean;
  onSubmit: (proof: { currentPassword: string }, read: Read) => Promise<unknown>;
  onClose: () => void;
  /** Draws the field `password`, given its error. */
  children?: (error?: string) => ReactNode;
}

/** Asks for the password again before a change to the account. */
export function ProofDialog({ title, lead, onSubmit, children, ...buttons }: Props) {
  const { t } = useTranslation('security');
  const { user } = useSession();
  const submit = useMutation({
    mutationFn: (read: Read) => onSubmit({ currentPassword: read('currentPassword') }, read),
    gcTime: 0,
  });
  const errors = fieldErrors(submit.error);
  return (
    <OpenDialog title={title} onClose={buttons.onClose}>
      <form onSubmit={withFormValues(submit.mutate)}>
        <Stack>
          <Text size="sm">{lead}</Text>
          {/* It tells a password manager whose password this is. */}
          <input hidden readOnly autoComplete="username" value={user?.email} />
          <PasswordField
            name="currentPassword"
            label={t('password.current')}
            size="sm"
            autoComplete="current-password"
            error={errors.currentPassword && t('password.wrong')}
            data-autofocus
          />
          {children?.(errors.password)}
          <ErrorAlert error={submit.error} fields={['currentPassword', 'password']} />
          <DialogButtons {...buttons} isPending={submit.isPending} />
        </Stack>
      </form>
    </OpenDialog>
  );
}

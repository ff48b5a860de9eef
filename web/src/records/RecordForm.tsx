import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '@/components/ErrorAlert';
import { useAccess } from '@/session/access';

interface Props {
  error: unknown;
  /** The fields whose errors stand beside their inputs. */
  placed: string[];
  isSaving: boolean;
  /** Save, by default. */
  submitLabel?: string;
  onSubmit: () => void;
  onCancel: () => void;
  children: ReactNode;
}

/** Puts the focus on the first input, and after a refusal on the first wrong one. */
export function RecordForm({ error, placed, isSaving, submitLabel, onSubmit, onCancel, children }: Props) {
  const { t } = useTranslation();
  const { isReadOnly } = useAccess();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const first = form.current?.querySelector<HTMLElement>('input, textarea');
    // A dialog moves the focus a moment later, to what is marked so.
    first?.setAttribute('data-autofocus', '');
    first?.focus();
  }, []);
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [error]);

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isSaving) onSubmit();
      }}
    >
      <Stack>
        {children}
        <ErrorAlert error={error} fields={placed} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onCancel}>
            {t('actions.cancel')}
          </Button>
          <Button type="submit" loading={isSaving} disabled={isReadOnly}>
            {submitLabel ?? t('actions.save')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

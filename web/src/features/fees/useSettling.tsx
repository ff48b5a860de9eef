import { Button, type ButtonProps } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAccess } from '@/session/access';
import { SettleDialog, type Settlement } from './SettleDialog';

/** Buttons for a list's rows, and their one dialog, which must outlive a row that leaves the list. */
export function useSettling() {
  const { t } = useTranslation('fees');
  const { isReadOnly } = useAccess();
  const [open, setOpen] = useState<Settlement>();
  return {
    button: (settlement: Settlement, variant: ButtonProps['variant'] = 'default') => (
      <Button size="xs" variant={variant} disabled={isReadOnly} onClick={() => setOpen(settlement)}>
        {t(`${settlement.kind}.action`)}
      </Button>
    ),
    dialog: open && <SettleDialog settlement={open} onClose={() => setOpen(undefined)} />,
  };
}

export type Settling = ReturnType<typeof useSettling>;

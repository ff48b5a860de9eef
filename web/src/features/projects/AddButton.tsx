import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useAccess } from '@/session/access';

export function AddButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <Button leftSection={<IconPlus size={16} aria-hidden />} disabled={useAccess().isReadOnly} onClick={onClick}>
      {label}
    </Button>
  );
}

import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useFormat } from '@/i18n/format';
import { newRecordPath } from '@/records/paths';
import { useAccess } from '@/session/access';

interface Props {
  donorId: string;
  /** What is known of the gift, by the keys of its details. */
  details?: Record<string, string | null | undefined>;
}

/** Opens the form for a donation, filled in. */
export function RecordGiftButton({ donorId, details = {} }: Props) {
  const { t } = useTranslation('giving');
  const access = useAccess();
  const navigate = useNavigate();
  const filled: Record<string, string> = { 'donor.donorId': donorId, 'details.receivedOn': useFormat().today() };
  for (const [key, value] of Object.entries(details)) if (value) filled[`details.${key}`] = value;
  if (!access.can('donations', 'create')) return null;
  return (
    <Button
      size="xs"
      leftSection={<IconPlus size={14} aria-hidden />}
      disabled={access.isReadOnly}
      onClick={() => navigate(newRecordPath('donations', filled))}
    >
      {t(details.pledgeId ? 'pledge.record' : 'record')}
    </Button>
  );
}

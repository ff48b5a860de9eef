import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { useFormat } from '@/i18n/format';

export function InviteLink({ invite, onClose }: { invite: Schemas['IssuedInvite']; onClose: () => void }) {
  const { t } = useTranslation('access');
  const format = useFormat();
  return (
    <Stack>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {t(invite.isMailOn ? 'link.mailed' : 'link.hint', {
          email: invite.email,
          date: format.dateTime(invite.expiresAt),
        })}
      </Text>
      {invite.replaced.length > 0 && <Text size="sm">{t('link.replaced')}</Text>}
      <CopyField autoFocus aria-label={t('link.label')} value={new URL(invite.url ?? '', location.origin).href} />
      <Alert color="yellow" role="note" icon={<IconInfoCircle aria-hidden />}>
        {t('link.once')}
      </Alert>
      <Button variant="default" ms="auto" onClick={onClose}>
        {t('link.done')}
      </Button>
    </Stack>
  );
}

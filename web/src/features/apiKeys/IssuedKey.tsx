import { Alert, Anchor, Button, Group, Stack } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';

export function IssuedKey({ issued, onClose }: { issued: Schemas['IssuedAPIKey']; onClose: () => void }) {
  const { t } = useTranslation('apiKeys');
  const { date } = useFormat();
  const { tenantId } = useAccess().profile.tenant;
  // Every key opens this route. The key itself stays out of the command, and so out of a shell's history.
  const example = [
    `curl ${location.origin}/auth/me/access`,
    '-H "Authorization: Bearer $STEWARD_KEY"',
    `-H "x-org: ${tenantId}"`,
  ].join(' \\\n  ');
  return (
    <Stack>
      <Alert color="yellow" role="note" icon={<IconInfoCircle aria-hidden />}>
        {t('issued.once', { date: date(issued.expiresAt) })}
      </Alert>
      <CopyField autoFocus label={t('issued.key')} value={issued.token ?? ''} />
      <CopyField rows={4} label={t('issued.example')} description={t('issued.exampleHint')} value={example} />
      <Group justify="space-between">
        <Anchor href="/docs" target="_blank" size="sm">
          {t('issued.reference')}
        </Anchor>
        <Button variant="default" onClick={onClose}>
          {t('issued.done')}
        </Button>
      </Group>
    </Stack>
  );
}

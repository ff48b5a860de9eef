import { Alert, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconCheck, IconCopy, IconInfoCircle } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';

/** Pages served over plain HTTP have no clipboard API, but may copy what is selected. */
async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    input.focus();
    input.select();
    return document.execCommand('copy');
  }
}

export function InviteLink({ invite, onClose }: { invite: Schemas['IssuedInvite']; onClose: () => void }) {
  const { t } = useTranslation('access');
  const format = useFormat();
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'copyByHand' | null>(null);
  const Icon = outcome === 'copied' ? IconCheck : IconCopy;

  async function copy() {
    if (input.current) setOutcome((await copyFrom(input.current)) ? 'copied' : 'copyByHand');
  }

  return (
    <Stack>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {t('link.hint', { email: invite.email, date: format.dateTime(invite.expiresAt) })}
      </Text>
      <Group gap="xs">
        <TextInput
          ref={input}
          readOnly
          dir="ltr"
          flex="1 1 14rem"
          aria-label={t('link.label')}
          value={new URL(invite.url ?? '', location.origin).href}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button autoFocus leftSection={<Icon size={16} aria-hidden />} onClick={copy}>
          {t('link.copy')}
        </Button>
      </Group>
      <Alert color="yellow" role="note" icon={<IconInfoCircle aria-hidden />}>
        {t('link.once')}
      </Alert>
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm" fw={600} role="status">
          {outcome && t(`link.${outcome}`)}
        </Text>
        <Button variant="default" flex="none" onClick={onClose}>
          {t('link.done')}
        </Button>
      </Group>
    </Stack>
  );
}

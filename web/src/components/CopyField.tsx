import { Button, Group, Text, Textarea, type TextareaProps } from '@mantine/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';

/** Pages served over plain HTTP have no clipboard API, but may copy what is selected. */
async function copyFrom(field: HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand('copy');
  }
}

/** A long value to take elsewhere. */
export function CopyField({ value, ...props }: TextareaProps & { value: string }) {
  const { t } = useTranslation();
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<'done' | 'byHand' | null>(null);
  const Picture = outcome === 'done' ? IconCheck : IconCopy;

  async function copy() {
    if (field.current) setOutcome((await copyFrom(field.current)) ? 'done' : 'byHand');
  }

  return (
    <div>
      <Textarea
        ref={field}
        rows={3}
        {...props}
        value={value}
        readOnly
        styles={{
          input: { direction: 'ltr', fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' },
        }}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Group mt="xs" gap="xs" wrap="nowrap">
        <Button variant="light" flex="none" leftSection={<Picture size={16} aria-hidden />} onClick={copy}>
          {t('copy.action')}
        </Button>
        <Text size="sm" role="status">
          {outcome && t(`copy.${outcome}`)}
        </Text>
      </Group>
    </div>
  );
}

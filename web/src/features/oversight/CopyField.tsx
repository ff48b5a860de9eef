import { Button, Input, Textarea, type TextareaProps } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';

/** A long value to take elsewhere. Without a clipboard, as over plain HTTP, it is selected instead. */
export function CopyField({ value, ...props }: TextareaProps & { value: string }) {
  const { t } = useTranslation('oversight');
  const clipboard = useClipboard();
  const field = useRef<HTMLTextAreaElement>(null);
  const Picture = clipboard.copied ? IconCheck : IconCopy;
  return (
    <div>
      <Textarea
        ref={field}
        rows={3}
        {...props}
        value={value}
        readOnly
        dir="ltr"
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' } }}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Button
        mt="xs"
        variant="light"
        aria-live="polite"
        leftSection={<Picture size={16} aria-hidden />}
        onClick={() => {
          if (!navigator.clipboard) field.current?.focus();
          clipboard.copy(value);
        }}
      >
        {t(clipboard.copied ? 'copy.done' : 'copy.action')}
      </Button>
      {clipboard.error && (
        <Input.Error role="alert" mt={4}>
          {t('copy.failed')}
        </Input.Error>
      )}
    </div>
  );
}

import { Button, FileButton, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type DragEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import classes from './documents.module.css';

/** Takes files that are dropped on it, or chosen with its button. */
export function DropZone({ disabled, onFiles }: { disabled?: boolean; onFiles: (files: File[]) => void }) {
  const { t } = useTranslation('records');
  const [isOver, setOver] = useState(false);
  const forgetFiles = useRef<() => void>(null);

  function take(files: File[]) {
    if (!disabled) onFiles(files);
    // Or choosing the same file again would do nothing.
    forgetFiles.current?.();
  }
  function hover(event: DragEvent, isInside: boolean) {
    event.preventDefault();
    setOver(isInside && !disabled);
  }
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button inside does the same by keyboard.
    <div
      className={classes.zone}
      data-over={isOver || undefined}
      onDragOver={(event) => hover(event, true)}
      onDragLeave={(event) => hover(event, false)}
      onDrop={(event) => {
        hover(event, false);
        take([...event.dataTransfer.files]);
      }}
    >
      <FileButton multiple resetRef={forgetFiles} disabled={disabled} onChange={take}>
        {(props) => (
          <Button {...props} variant="default" disabled={disabled} leftSection={<IconUpload size={16} aria-hidden />}>
            {t('documents.choose')}
          </Button>
        )}
      </FileButton>
      <Text size="sm" c="dimmed">
        {t('documents.dropHint')}
      </Text>
    </div>
  );
}

import { Button, FileButton, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type DragEvent, useRef, useState } from 'react';
import classes from './DropZone.module.css';

interface Props {
  /** The button's text. */
  label: string;
  hint: string;
  /** What the browser's dialog offers. Anything can still be dropped. */
  accept?: string;
  multiple?: boolean;
  /** The button and the hint stand on one line. */
  isCompact?: boolean;
  disabled?: boolean;
  onFiles: (files: File[]) => void;
}

/** Takes files that are dropped on it, or chosen with its button. */
export function DropZone({ label, hint, accept, multiple, isCompact, disabled, onFiles }: Props) {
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
      data-compact={isCompact || undefined}
      onDragOver={(event) => hover(event, true)}
      onDragLeave={(event) => hover(event, false)}
      onDrop={(event) => {
        hover(event, false);
        take([...event.dataTransfer.files]);
      }}
    >
      <FileButton
        multiple={multiple}
        accept={accept}
        resetRef={forgetFiles}
        disabled={disabled}
        onChange={(chosen) => take([chosen ?? []].flat())}
      >
        {(props) => (
          <Button {...props} variant="default" disabled={disabled} leftSection={<IconUpload size={16} aria-hidden />}>
            {label}
          </Button>
        )}
      </FileButton>
      <Text size="sm" c="dimmed">
        {hint}
      </Text>
    </div>
  );
}

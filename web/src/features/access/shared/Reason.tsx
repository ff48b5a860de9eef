import { Alert, Button, type ButtonProps, Text, Tooltip, VisuallyHidden } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useId } from 'react';
import type { Refusal } from '../model/delegation';
import classes from './shared.module.css';
import { useWords } from './useWords';

interface Props {
  refusal: Refusal | undefined;
}

interface ReasonProps extends Props {
  id?: string;
  /** What is refused is already chosen, and must be undone. */
  isBlocking?: boolean;
}

/** Why the control beside it is off. Draws nothing without a refusal. */
export function Reason({ refusal, id, isBlocking }: ReasonProps) {
  const words = useWords();
  if (!refusal) return null;
  return (
    <Text span id={id} size="xs" className={classes.reason} mod={{ blocking: isBlocking }}>
      <IconLock size={13} aria-hidden />
      {words.reason(refusal)}
    </Text>
  );
}

/** Why a whole page is read-only. */
export function ReasonBanner({ refusal }: Props) {
  const words = useWords();
  if (!refusal) return null;
  return (
    <Alert color="gray" role="note" icon={<IconLock aria-hidden />}>
      {words.reason(refusal)}
    </Alert>
  );
}

interface GuardedProps extends ButtonProps, Props {
  onClick: () => void;
  'aria-label'?: string;
}

/** While refused it stays focusable, and gives the reason on hover, focus and touch. */
export function GuardedButton({ refusal, onClick, ...props }: GuardedProps) {
  const reason = useWords().reason(refusal);
  const reasonId = useId();
  if (!reason) return <Button {...props} onClick={onClick} />;
  return (
    <>
      <Tooltip label={reason} events={{ hover: true, focus: true, touch: true }} multiline maw={300} withArrow>
        <Button {...props} data-disabled aria-disabled aria-describedby={reasonId} className={classes.refused} />
      </Tooltip>
      <VisuallyHidden id={reasonId}>{reason}</VisuallyHidden>
    </>
  );
}

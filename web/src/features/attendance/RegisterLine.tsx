import { Button, Group, Text, TextInput } from '@mantine/core';
import { useEffect, useId, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import classes from './register.module.css';
import type { Edit, Line } from './registerDraft';
import { exceptions, StatusBadge, useSignature } from './status';

interface Props {
  line: Line;
  edit: Edit | undefined;
  problem: string | undefined;
  isAhead: boolean;
  isDisabled: boolean;
  /** Null goes back to what is stored. */
  onChange: (change: Partial<Edit> | null) => void;
}

export function RegisterLine({ line, edit, problem, isAhead, isDisabled, onChange }: Props) {
  const { t } = useTranslation(['attendance', 'common']);
  const signature = useSignature();
  const nameId = useId();
  const status = edit?.status ?? line.status;
  const isException = status !== null && status !== 'present';
  const item = useRef<HTMLLIElement>(null);
  const needsAttention = problem !== undefined || edit?.isContested;
  // A long register is saved from far below the line at fault.
  useEffect(() => {
    if (needsAttention) item.current?.scrollIntoView({ block: 'center' });
  }, [needsAttention]);
  return (
    <li ref={item} className={classes.line} aria-labelledby={nameId}>
      <div>
        <Text id={nameId} size="sm" fw={600}>
          <bdi>{line.studentName ?? t('common:hiddenName')}</bdi>
        </Text>
        {line.canWrite && status === 'present' && (
          <Text size="xs" c="dimmed">
            {t('status.present')}
          </Text>
        )}
      </div>
      {line.canWrite ? (
        <fieldset className={classes.choices} aria-labelledby={nameId} disabled={isDisabled}>
          {exceptions.map((choice) => (
            <button
              key={choice}
              type="button"
              data-status={choice}
              aria-pressed={status === choice}
              disabled={isAhead && choice !== 'excused'}
              onClick={() => onChange({ status: status === choice ? 'present' : choice })}
            >
              {t(`status.${choice}`)}
            </button>
          ))}
        </fieldset>
      ) : status ? (
        <StatusBadge status={status} />
      ) : (
        <Text size="xs" c="dimmed">
          {t('register.notTaken')}
        </Text>
      )}
      {line.canWrite && isException && (
        <TextInput
          className={classes.wide}
          aria-label={t('reason')}
          placeholder={t('reasonOptional')}
          dir="auto"
          maxLength={500}
          readOnly={isDisabled}
          value={edit?.reason ?? line.reason ?? ''}
          onChange={({ currentTarget }) => onChange({ reason: currentTarget.value })}
        />
      )}
      {line.status && !edit && (
        <Text size="xs" c="dimmed" className={isException ? classes.wide : classes.quiet}>
          {!line.canWrite && line.reason && <bdi>{line.reason} · </bdi>}
          {signature(line)}
        </Text>
      )}
      {edit?.isContested && line.status && (
        <Group className={`${classes.wide} ${classes.theirs}`} justify="space-between" gap="xs">
          <Text size="sm">
            {t('register.theirs', { status: t(`status.${line.status}`) })}
            {line.reason && <bdi> ({line.reason})</bdi>}
            <br />
            {signature(line)}
          </Text>
          <Button size="xs" variant="default" onClick={() => onChange(null)}>
            {t('register.keepTheirs')}
          </Button>
        </Group>
      )}
      {problem && (
        <Text size="sm" c="var(--mantine-color-error)" className={classes.wide}>
          {problem}
        </Text>
      )}
    </li>
  );
}

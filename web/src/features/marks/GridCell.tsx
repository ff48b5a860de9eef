import { Anchor } from '@mantine/core';
import { IconMessage } from '@tabler/icons-react';
import { useEffect, useId, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { isolated } from '@/i18n/text';
import classes from './grid.module.css';
import { type Assessment, type Edit, type Part, type Stored, textOf } from './gridDraft';
import { moveInGrid } from './gridKeys';
import { revealCell } from './reveal';

interface Props {
  name: string;
  assessment: Assessment;
  parts: Part[];
  stored: Stored;
  edit: Edit | undefined;
  problem: string | undefined;
  canWrite: boolean;
  isLocked: boolean;
  onType: (part: Part, text: string) => void;
  onUndo: () => void;
}

/** Plain inputs, since a grid has hundreds and redraws on each key. */
export function GridCell({
  name,
  assessment,
  parts,
  stored,
  edit,
  problem,
  canWrite,
  isLocked,
  onType,
  onUndo,
}: Props) {
  const { t } = useTranslation('marks');
  const noteId = useId();
  const cell = useRef<HTMLTableCellElement>(null);
  // A message makes the cell wider and taller.
  useEffect(() => {
    if (problem) revealCell(cell.current);
  }, [problem]);
  const shown = (part: Part) => edit?.[part] ?? textOf(stored, part);
  const theirs = [textOf(stored, 'score'), textOf(stored, 'comment')].filter(Boolean).join(' · ') || '—';
  return (
    <td ref={cell} onFocus={() => revealCell(cell.current)} data-draft={!assessment.isPublished || undefined}>
      <div className={classes.parts}>
        {parts.map((part) =>
          canWrite ? (
            <input
              key={part}
              className={classes[part]}
              aria-label={`${name}: ${t(part)}`}
              aria-invalid={problem !== undefined && part === parts[0]}
              aria-describedby={problem || edit?.isContested ? noteId : undefined}
              data-column={assessment.id + part}
              data-edited={edit?.[part] !== undefined || undefined}
              inputMode={part === 'score' ? 'decimal' : undefined}
              enterKeyHint="next"
              dir={part === 'score' ? 'ltr' : 'auto'}
              autoComplete="off"
              maxLength={part === 'score' ? 16 : 2000}
              title={part === 'comment' ? shown(part) : undefined}
              readOnly={isLocked}
              value={shown(part)}
              onChange={({ currentTarget }) => onType(part, currentTarget.value)}
              onFocus={({ currentTarget }) => part === 'score' && currentTarget.select()}
              onKeyDown={(event) => (event.key === 'Escape' ? onUndo() : moveInGrid(event))}
            />
          ) : (
            <bdi key={part} className={classes[part]}>
              {shown(part) || '—'}
            </bdi>
          ),
        )}
        {!parts.includes('comment') && shown('comment') && (
          <IconMessage size={16} role="img" title={shown('comment')} />
        )}
      </div>
      <div id={noteId}>
        {problem && <div className={classes.problem}>{problem}</div>}
        {edit?.isContested && (
          <div className={classes.theirs}>
            {t('grid.theirs', { value: isolated(theirs) })}{' '}
            <Anchor component="button" type="button" inherit underline="always" onClick={onUndo}>
              {t('grid.keepTheirs')}
            </Anchor>
          </div>
        )}
      </div>
    </td>
  );
}

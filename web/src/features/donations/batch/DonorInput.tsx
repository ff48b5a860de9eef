import { type KeyboardEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { findNames } from '@/records/nameQueries';
import { RecordPicker } from '@/records/RecordPicker';
import { useAccess } from '@/session/access';
import type { Line } from './draft';

interface Props {
  label: string;
  line: Line;
  error?: string;
  onChange: (changes: Partial<Line>) => void;
  onEnter: () => void;
}

/**
 * Takes a typed name without waiting for the list: on leaving, the one donor who matches is picked.
 * A name that matches none, or several, stays on the line as an error, and is never guessed at.
 */
export function DonorInput({ label, line, error, onChange, onEnter }: Props) {
  const { t } = useTranslation('donations');
  const donors = useAccess().entity('donors');
  const typed = useRef<string | null>(null);
  const search = useRef<AbortController>(null);
  const [isSearching, setSearching] = useState(false);

  function stop() {
    typed.current = null;
    search.current?.abort();
    setSearching(false);
  }

  async function resolve() {
    const name = typed.current?.trim();
    if (name === undefined) return;
    stop();
    onChange({ donorId: null, unmatched: name });
    if (!name || !donors) return;
    search.current = new AbortController();
    const { signal } = search.current;
    setSearching(true);
    const found = await findNames(donors, name, signal).catch(() => undefined);
    if (signal.aborted) return;
    setSearching(false);
    if (found?.meta.total === 1) onChange({ donorId: found.data[0]?.id, unmatched: '' });
  }

  function onKeyDown({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>) {
    if (key !== 'Enter' || nativeEvent.isComposing) return;
    if (!currentTarget.value) onChange({ donorId: null, unmatched: '' });
    // After the list has taken an option that the arrow keys marked.
    queueMicrotask(onEnter);
  }

  return (
    <RecordPicker
      entity="donors"
      aria-label={label}
      placeholder={line.unmatched || t('donor')}
      allowDeselect={false}
      openOnFocus={false}
      value={line.donorId}
      error={line.unmatched && !isSearching ? t('batch.unmatched', { name: line.unmatched }) : error}
      onInput={({ currentTarget }) => {
        typed.current = currentTarget.value;
      }}
      onKeyDown={onKeyDown}
      onBlur={resolve}
      onOptionSubmit={stop}
      onChange={(donorId) => {
        stop();
        onChange({ donorId, unmatched: '' });
      }}
    />
  );
}

import { type ReactNode, useState } from 'react';
import { callPath } from '@/api/client';
import { ApiError, statusOf } from '@/api/errors';
import { etagOf, type Versioned } from '@/api/versions';
import { i18n } from '@/i18n';

/** One thing that a form shows or edits. */
export interface Watched<Seen> {
  label: string;
  read: (seen: Seen) => unknown;
  /** By default the value as text. */
  show?: (seen: Seen) => ReactNode;
}

/** A 412, with what the other editor has stored. `ErrorAlert` lists it. */
export class ChangedMeanwhile extends ApiError {
  readonly changes: { label: string; value: ReactNode }[];

  constructor(changes: ChangedMeanwhile['changes']) {
    super(412, { code: 'PRECONDITION_FAILED' });
    this.changes = changes;
  }
}

function asText(value: unknown): string {
  if (typeof value === 'boolean') return i18n.t(value ? 'yes' : 'no');
  return [value ?? []].flat().join(', ') || '—';
}

export function changesBetween<Seen>(before: Seen, latest: Seen, watched: Watched<Seen>[]) {
  return watched
    .filter(({ read }) => JSON.stringify(read(before)) !== JSON.stringify(read(latest)))
    .map(({ label, read, show }) => ({ label, value: show?.(latest) ?? asText(read(latest)) }));
}

/** A `reload` for what has a path of its own. */
export const reloadFrom =
  <Seen extends { id: string }>(listPath: string[]) =>
  async ({ id }: Seen) =>
    (await callPath<Seen>('GET', [...listPath, id])).data;

/**
 * Saves a form only onto the version that its user has seen. If someone else has changed what the form
 * watches, `send` throws ChangedMeanwhile, and saving again goes onto their version. Any other change
 * is no conflict. Compare what was typed with `opened`, so that untouched fields are not sent back.
 */
export function useEdit<Seen extends Versioned>(
  current: Seen | undefined,
  reload: (seen: Seen) => Promise<Seen>,
  watched: Watched<Seen>[],
) {
  const [opened, setOpened] = useState(current);
  const [seen, setSeen] = useState(current);

  async function send<Answer>(write: (etag: string, onto: Seen) => Promise<Answer>): Promise<Answer> {
    const before = seen;
    if (!before) throw new Error('There is nothing to edit yet');
    try {
      return await write(etagOf(before), before);
    } catch (error) {
      if (statusOf(error) !== 412) throw error;
    }
    const latest = await reload(before);
    setSeen(latest);
    const changes = changesBetween(before, latest, watched);
    if (changes.length === 0) return write(etagOf(latest), latest);
    throw new ChangedMeanwhile(changes);
  }

  /** Goes on from another version, as a form does that stays open after saving. */
  function restart(from: Seen) {
    setSeen(from);
    setOpened(from);
  }
  return { opened, seen, send, restart };
}

/** What was left alone is not sent, so it cannot undo a colleague's change. */
export const changedIn = <Body extends object>(typed: Body, opened: object = {}) =>
  Object.fromEntries(
    Object.entries(typed).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(opened, key))),
  ) as Partial<Body>;

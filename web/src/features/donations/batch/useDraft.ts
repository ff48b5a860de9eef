import { useSessionStorage, useWindowEvent } from '@mantine/hooks';
import { useCallback, useState } from 'react';
import { newIdempotencyKey } from '@/api/client';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { type Draft, isBlank, type Line, newLine } from './draft';

/** The batch being typed. It stays in the browser tab, so one can go and add a donor, or sign in again. */
export function useDraft() {
  const { tenant, user } = useAccess().profile;
  const { today } = useFormat();
  const empty = (): Draft => ({
    retryKey: newIdempotencyKey(),
    currency: tenant.currency ?? '',
    expectedCount: '',
    expectedTotal: '',
    terms: { receivedOn: today(), method: null, fundId: null, campaignId: null },
    lines: [newLine(1)],
  });
  const [first] = useState(empty);
  const [draft, setDraft] = useSessionStorage({
    key: `steward.batch.${tenant.tenantId}.${user.userId}`,
    defaultValue: first,
    getInitialValueInEffect: false,
    sync: false,
  });
  useWindowEvent('beforeunload', (event) => draft.lines.every(isBlank) || event.preventDefault());

  /** Without changes, it removes the line. */
  const changeLine = useCallback(
    (id: number, changes?: Partial<Line>) =>
      setDraft((now) => {
        const lines = now.lines.flatMap((line) => (line.id !== id ? line : changes ? { ...line, ...changes } : []));
        return { ...now, lines: lines.length > 0 ? lines : [newLine(id + 1)] };
      }),
    [setDraft],
  );
  return {
    draft,
    changeLine,
    change: (changes: Partial<Draft>) => setDraft((now) => ({ ...now, ...changes })),
    addLine: () => setDraft((now) => ({ ...now, lines: [...now.lines, newLine((now.lines.at(-1)?.id ?? 0) + 1)] })),
    clear: () => setDraft(empty()),
  };
}

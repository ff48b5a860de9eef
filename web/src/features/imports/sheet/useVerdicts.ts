import { useState } from 'react';
import { hasCode } from '@/api/errors';
import type { SheetResult } from '../types';
import type { Import } from '../useImport';
import type { Namesake, Verdicts } from './verdicts';

const none: Verdicts = new Map();

/** Answers go by row numbers, so they hold for one version of one table only. */
export function useVerdicts(table: string) {
  const [state, setState] = useState({ table, verdicts: none, isChanging: false });
  const { verdicts, isChanging } = state.table === table ? state : { verdicts: none, isChanging: false };
  return {
    verdicts,
    isChanging,
    change: () => setState({ table, verdicts, isChanging: true }),
    send: (answered: Verdicts) => setState({ table, verdicts: answered, isChanging: false }),
  };
}

/** The rows that a dry run asks about, whether it passed or not. */
export function namesakesIn({ error, preview }: Import<SheetResult>): Namesake[] {
  const body = hasCode(error, 'IMPORT_FAILED') ? (error.body as Partial<SheetResult>) : preview;
  return body?.namesakes ?? [];
}

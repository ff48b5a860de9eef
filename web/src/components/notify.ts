import { useSyncExternalStore } from 'react';
import { errorText } from '@/i18n/errors';

export interface Notice {
  /** Tells a repeat from the notice before it, so that it is announced again. */
  id: number;
  message: string;
  isError: boolean;
}

/** Only the latest is kept: a pile of them would cover the page. */
let notice: Notice | null = null;
let count = 0;
const listeners = new Set<() => void>();

function show(next: Omit<Notice, 'id'> | null) {
  notice = next && { ...next, id: ++count };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const notifySuccess = (message: string) => show({ message, isError: false });
export const notifyError = (error: unknown) => show({ message: errorText(error), isError: true });
export const dismissNotice = () => show(null);
export const useNotice = () => useSyncExternalStore(subscribe, () => notice);

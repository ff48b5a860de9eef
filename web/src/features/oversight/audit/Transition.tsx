import type { ReactNode } from 'react';
import { isEmpty } from '@/records/fields';
import { LineValue } from '@/records/history/LineValue';

/** A value before and after, or only after if there was none. */
export function Transition({ from, to, show }: { from: unknown; to: unknown; show: (value: unknown) => ReactNode }) {
  return <LineValue before={isEmpty(from) ? undefined : show(from)} value={show(to)} />;
}

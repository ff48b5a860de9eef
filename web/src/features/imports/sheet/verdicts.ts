import type { Schemas } from '@/api/types';

export type Namesake = Schemas['Namesake'];

/** By row: `same`, `different`, or the id of the record that the row is. */
export type Verdicts = ReadonlyMap<number, string>;

/** Writes 2, 3, 4 and 7 as 2-4,7, so that a whole school fits into an address. */
function ranges(rows: number[]): string[] {
  const runs: [number, number][] = [];
  for (const row of [...rows].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  return runs.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`));
}

/** The import's options `same` and `different`. */
export function queryOf(verdicts: Verdicts) {
  const rowsWith = (wanted: string) => ranges([...verdicts.keys()].filter((row) => verdicts.get(row) === wanted));
  const named = [...verdicts].filter(([, verdict]) => verdict !== 'same' && verdict !== 'different');
  return {
    same: [...rowsWith('same'), ...named.map(([row, id]) => `${row}:${id}`)].join(',') || undefined,
    different: rowsWith('different').join(',') || undefined,
  };
}

/** What can be said of a row. */
export const verdictsFor = ({ ids }: Namesake) => [...(ids.length > 1 ? ids : ['same']), 'different'];

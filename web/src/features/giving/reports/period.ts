export const allYears = 'all';

/** The days that a report covers: those in its address, or else the chosen year's. */
export function periodOf(get: (name: string) => string | undefined, thisYear: string) {
  const [from, to, chosen] = [get('from'), get('to'), get('year')];
  if (from || to) return { year: '', from, to };
  if (chosen === allYears) return { year: allYears, from, to };
  const year = chosen && /^\d{4}$/.test(chosen) ? chosen : thisYear;
  return { year, from: `${year}-01-01`, to: `${year}-12-31` };
}

// Roles and overrides start and end at instants. People choose days, in the tenant's time zone.

const minute = 60_000;
const day = 24 * 60 * minute;

export function dayOf(instant: string | number, timeZone: string): string {
  return new Intl.DateTimeFormat('sv', { timeZone }).format(new Date(instant));
}

/** The last day that a period touches. Its end is exclusive. */
export const lastDayOf = (until: string, timeZone: string) => dayOf(Date.parse(until) - 1, timeZone);

/** Searches rather than adds an offset, since clocks can change at midnight and skip it. */
export function startOfDay(date: string, timeZone: string): string {
  let [before, within] = [Date.parse(date) - day, Date.parse(date) + day];
  while (within - before > minute) {
    const middle = before + Math.floor((within - before) / 2 / minute) * minute;
    if (dayOf(middle, timeZone) < date) before = middle;
    else within = middle;
  }
  return new Date(within).toISOString();
}

export const endOfDay = (date: string, timeZone: string) => startOfDay(dayOf(Date.parse(date) + day, 'UTC'), timeZone);

/** The instant for a first day. One that is already on that day is kept as it is. */
export function startFor(date: string, stored: string | null, timeZone: string): string | null {
  if (!date) return null;
  return stored && dayOf(stored, timeZone) === date ? stored : startOfDay(date, timeZone);
}

/** The instant for a last day. One that already ends on that day is kept as it is. */
export function endFor(date: string, stored: string | null, timeZone: string): string | null {
  if (!date) return null;
  return stored && lastDayOf(stored, timeZone) === date ? stored : endOfDay(date, timeZone);
}

/** For date inputs, which would otherwise take a year of any length. */
export const dayLimits = { min: '2000-01-01', max: '2999-12-31' };

const dayLength = 86_400_000;

/** The day, as YYYY-MM-DD, on which an instant falls in a time zone. */
export const dayIn = (timeZone: string, instant: string | number) =>
  new Intl.DateTimeFormat('sv', { timeZone }).format(new Date(instant));

/** The first instant of a day in a time zone. It searches, since clocks can skip midnight. */
export function startOfDay(timeZone: string, day: string): string {
  let [before, within] = [Date.parse(day) - dayLength, Date.parse(day) + dayLength];
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (dayIn(timeZone, middle) < day) before = middle;
    else within = middle;
  }
  return new Date(within).toISOString();
}

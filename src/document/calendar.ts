const DAY_MS = 86_400_000;

/** Whether a text is a real day, written `YYYY-MM-DD`. Such texts sort in the order of time. */
export function isIsoDate(text: string): boolean {
  // Every month has these days.
  if (/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(text)) return true;
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && isoDateOf(new Date(time)) === text;
}

/** The UTC day of an instant. */
export function isoDateOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}

export function addDays(date: string, days: number): string {
  return isoDateOf(new Date(Date.parse(date) + days * DAY_MS));
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

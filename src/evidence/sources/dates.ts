import { datesIn } from '../../claims/dates/index.js';
import { ClarityGateError } from '../../document/errors.js';

/** The last day that a written date can mean, if it names a year. */
export function lastDayOf(text: string): string | undefined {
  const [date] = datesIn({ prose: text });
  return date?.fiscal && date.year ? `${date.year}-12-31` : date?.last;
}

/** The date of a record. One that cannot be read is refused, since it decides whether the record is stale. */
export function recordDate(text: string, line: number): string | undefined {
  if (/^(?:|-|—|n\/a)$/i.test(text)) return undefined;
  const day = datesIn({ prose: text })[0]?.ambiguous ? undefined : lastDayOf(text);
  if (day === undefined)
    throw new ClarityGateError(`The date "${text}" cannot be read for sure. Write it as YYYY-MM-DD.`, { line });
  return day;
}

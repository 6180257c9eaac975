import type { DateMention } from '../../claims/dates/index.js';
import type { Range } from '../../document/range.js';

export interface Period extends Range {
  text: string;
  year: number | undefined;
  /** Within the year: `Q3`, `H1`, `03`, `03-01`; empty for a whole year. */
  part: string;
  fiscal: boolean;
  /** It says when a standing figure was read ("as of 1 March"), and not what span the figure covers. */
  reading: boolean;
}

/** Accounts name a period by its last day. */
const SPAN_ENDING = /\b(year|quarter) end(?:ed|ing) (?:on )?$/i;
const QUARTER_ENDS = ['03-31', '06-30', '09-30', '12-31'];

export function periodOf(date: DateMention, prose: string): Period {
  const { start, end, text, year, key, fiscal } = date;
  const part = date.ambiguous ? key : key.replace(/^\d{4}-?/, '');
  const span = SPAN_ENDING.exec(prose.slice(Math.max(0, start - 24), start))?.[1]?.toLowerCase();
  const quarter = QUARTER_ENDS.indexOf(part) + 1;
  if (span === 'year') return { start, end, text, year, part: '', fiscal: quarter !== 4, reading: false };
  if (span && quarter > 0) return { start, end, text, year, part: `Q${quarter}`, fiscal, reading: false };
  return {
    start,
    end,
    text,
    year,
    part,
    fiscal,
    reading: /\bas (?:of|at) $/i.test(prose.slice(Math.max(0, start - 7), start)),
  };
}

/** Fills in what a period leaves out from those around it: "Q3" under the heading "2025". */
export function completed(own: readonly Period[], around: readonly Period[]): Period[] {
  const years = new Set([...own, ...around].flatMap(({ year }) => year ?? []));
  const year = own.find((period) => period.part === '')?.year ?? (years.size === 1 ? [...years][0] : undefined);
  const parts = own.filter((period) => period.part !== '' && period.year === undefined);
  if (parts.length === 0) return [...own];
  // "Q3" and "2025" in two columns are one period.
  return own
    .filter((period) => period.part !== '' || period.year !== year)
    .map((period) => ({ ...period, year: period.year ?? year }));
}

/** Whether the source's period is the claim's. The claim may leave out the year. */
export function isSamePeriod(claimed: Period, given: Period): boolean {
  return (
    claimed.part === given.part &&
    (claimed.year === undefined || (claimed.year === given.year && claimed.fiscal === given.fiscal))
  );
}

/** Whether the source's period lies in the claim's, as the day of an event lies in its year. */
export function liesIn(claimed: Period, given: Period): boolean {
  if (claimed.year !== undefined && claimed.year !== given.year) return false;
  if (claimed.part === '' || claimed.part === given.part) return true;
  const month = /^(\d\d)(?:-\d\d)?$/.exec(given.part)?.[1];
  return (
    month !== undefined &&
    [month, `Q${Math.ceil(Number(month) / 3)}`, `H${Math.ceil(Number(month) / 6)}`].includes(claimed.part)
  );
}

/** Whether two periods cannot be the same time. */
export function areApart(a: Period, b: Period): boolean {
  if (a.year !== undefined && b.year !== undefined && a.year !== b.year) return !a.fiscal && !b.fiscal;
  const [one, other] = [
    { ...a, year: undefined },
    { ...b, year: undefined },
  ];
  const kinds = [a, b].map(({ part }) => (/^\d\d(?:-\d\d)?$/.test(part) ? 'month' : /^[QH]/.exec(part)?.[0]));
  const areComparable = !kinds.includes(undefined) && (kinds.includes('month') || kinds[0] === kinds[1]);
  return areComparable && !liesIn(one, other) && !liesIn(other, one);
}

/** The rate that a period implies: the revenue of a year is annual revenue. */
export function grainOf({ part }: Period): string {
  return part === ''
    ? 'year'
    : part.startsWith('Q')
      ? 'quarter'
      : part.length === 2 && !part.startsWith('H')
        ? 'month'
        : '';
}

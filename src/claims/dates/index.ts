import type { Range } from '../../document/range.js';
import { daysInMonth, weekdayNumber } from './names.js';
import { type DateParts, MONTH_HINT, SPELLINGS } from './spellings.js';

/** A day or a longer period. `start` and `end` are in the prose. */
export interface DateMention extends Range {
  text: string;
  precision: 'day' | 'month' | 'quarter' | 'half' | 'year';
  /** One spelling for equal periods: `2026-03-01`, `2026-03`, `2026-Q1`, `2026`; without a year, `03-01`, `03`, `Q1`. */
  key: string;
  year: number | undefined;
  month: number | undefined;
  day: number | undefined;
  /** The first and last day that it can mean, as `YYYY-MM-DD`. Unknown without a year, and if it is impossible. */
  first: string | undefined;
  last: string | undefined;
  /** The weekday written beside it; 0 is Sunday. */
  weekday: number | undefined;
  /** Not in the calendar, like 30 February. */
  impossible: boolean;
  /** Day and month could be either way round, so it is only known to lie in its year. */
  ambiguous: boolean;
  /** Of a fiscal year, which may lie up to a year off the calendar's. */
  fiscal: boolean;
  /** The next mention, if the two are the ends of a range. */
  until: DateMention | undefined;
}

const WEEKDAY = '((?:Sun|Mon|Tues?|Wed(?:nes)?|Thu(?:rs?)?|Fri|Sat(?:ur)?)(?:day)?)';
const WEEKDAY_BEFORE = new RegExp(`\\b${WEEKDAY}\\.?,? (?:the )?$`);
const WEEKDAY_AFTER = new RegExp(`^(?: \\((?:a )?${WEEKDAY}\\)|,? (?:is |was )?a ${WEEKDAY}\\b|,? ${WEEKDAY}$)`);
const RANGE_JOINER = /^ ?(?:[-–—→]|to|through|until) ?$/;
const LEAP_YEAR = 2000;
const NONE: DateMention[] = [];
const known = new WeakMap<object, DateMention[]>();

/** The dates of a sentence, in reading order. The array is shared: do not change it. */
export function datesIn(sentence: { prose: string }): DateMention[] {
  let dates = known.get(sentence);
  if (dates) return dates;
  const { prose } = sentence;
  known.set(sentence, (dates = /\d|quarter/.test(prose) || MONTH_HINT.test(prose) ? scan(prose) : NONE));
  return dates;
}

function scan(prose: string): DateMention[] {
  const written: (DateParts & Range)[] = [];
  let taken: Uint8Array | undefined;
  for (const spelling of SPELLINGS) {
    if (!spelling.hint.test(prose)) continue;
    for (let found = spelling.pattern.exec(prose); found; found = spelling.pattern.exec(prose)) {
      const [start, end] = [found.index, found.index + found[0].length];
      const parts = taken?.subarray(start, end).includes(1) ? undefined : spelling.read(found);
      if (!parts || (/^\d+\./.test(found[0]) && /\bversion $/i.test(prose.slice(Math.max(0, start - 9), start))))
        continue;
      (taken ??= new Uint8Array(prose.length)).fill(1, start, end);
      written.push({ ...parts, start, end });
    }
  }
  written.sort((a, b) => a.start - b.start);

  const dates: DateMention[] = [];
  for (const parts of written.reverse()) {
    const next = dates.at(-1);
    const until = next && opensRange(prose, parts, next) ? next : undefined;
    if (until && parts.year === undefined) parts.year = sharedYear(parts, until);
    dates.push(toMention(prose, parts, until));
  }
  return dates.reverse();
}

function opensRange(prose: string, { start, end }: Range, next: Range): boolean {
  const joiner = prose.slice(end, next.start);
  return (
    RANGE_JOINER.test(joiner) ||
    (/^,? and $/.test(joiner) && /between $/i.test(prose.slice(Math.max(0, start - 8), start)))
  );
}

/** "November to February 2027" starts in 2026. */
function sharedYear(parts: DateParts, until: DateMention): number | undefined {
  if (until.year === undefined || until.last === undefined) return undefined;
  return until.year - Number(monthsOf(parts)[0] > Number(until.last.slice(5, 7)));
}

function monthsOf({ month, quarter, half }: DateParts): [number, number] {
  if (month !== undefined) return [month, month];
  if (quarter) return [quarter * 3 - 2, quarter * 3];
  return half ? [half * 6 - 5, half * 6] : [1, 12];
}

const two = (value: number): string => String(value).padStart(2, '0');

function nameOf({ month, day, quarter, half }: DateParts): [DateMention['precision'], string] {
  if (month !== undefined) return day === undefined ? ['month', two(month)] : ['day', `${two(month)}-${two(day)}`];
  if (quarter) return ['quarter', `Q${quarter}`];
  return half ? ['half', `H${half}`] : ['year', ''];
}

function toMention(prose: string, parts: DateParts & Range, until: DateMention | undefined): DateMention {
  const { start, end, year, month, day, lastDay = day, fiscal = false, ambiguous = false } = parts;
  const [firstMonth, lastMonth] = monthsOf(parts);
  const length = daysInMonth(year ?? LEAP_YEAR, lastMonth);
  const impossible = firstMonth < 1 || lastMonth > 12 || day === 0 || Math.max(day ?? 1, lastDay ?? 1) > length;
  const [precision, name] = nameOf(parts);
  const placed = year !== undefined && !impossible;
  const weekday =
    WEEKDAY_BEFORE.exec(prose.slice(Math.max(0, start - 18), start)) ?? WEEKDAY_AFTER.exec(prose.slice(end, end + 20));
  return {
    start,
    end,
    text: prose.slice(start, end),
    precision,
    key: ambiguous ? prose.slice(start, end) : [year, name].filter(Boolean).join('-'),
    year,
    month,
    day,
    first: placed ? `${year - Number(fiscal)}-${two(firstMonth)}-${two(day ?? 1)}` : undefined,
    last: placed ? `${year + Number(fiscal)}-${two(lastMonth)}-${two(lastDay ?? length)}` : undefined,
    weekday: weekday && precision === 'day' ? weekdayNumber(weekday[1] ?? weekday[2] ?? weekday[3] ?? '') : undefined,
    impossible,
    ambiguous,
    fiscal,
    until,
  };
}

import { monthNumber, MONTHS } from './names.js';

/** A date as it is written, before it is checked against the calendar. */
export interface DateParts {
  year?: number;
  half?: number;
  quarter?: number;
  month?: number;
  day?: number;
  /** The 5 of "3–5 March". */
  lastDay?: number;
  fiscal?: boolean;
  ambiguous?: boolean;
}

interface Spelling {
  /** Spares the pattern on text that cannot match. */
  hint: RegExp;
  pattern: RegExp;
  read(found: RegExpExecArray): DateParts | undefined;
}

const SHORT_MONTHS = ['Sept', ...MONTHS.map((name) => name.slice(0, 3)).filter((name) => name !== 'May')];
const MONTH = `(${MONTHS.join('|')}|(?:${SHORT_MONTHS.join('|')})(?:\\.(?= \\d))?)`;
const YEAR = '((?:1[89]|2[01])\\d\\d)';
const DAY = '(\\d\\d?)(?:st|nd|rd|th)?';
const START = '(?<![\\w$€£¥₹#@]|\\d[.,])';
const END = '(?![\\w%]|[.,]\\d)';
const SOME_YEAR = `(?:${YEAR}|'(\\d\\d))`;
const ORDINALS = ['first', 'second', 'third', 'fourth'];

export const MONTH_HINT = /\b(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)/i;
const YEAR_HINT = /\d{4}/;
const PERIOD_HINT = /[QH][1-4]|[1-4][QH]|FY|CY|quarter|half|fiscal/i;

/** What stands before a number that only looks like a year. */
const NOT_BEFORE_YEAR =
  /(?:\b(?:port|rfc|iso|iec|ieee|cve|no\.|id|code|error|issue|pr|build|room|suite|rsa|version|v|of about|usd|eur|gbp|rs\.?)[ :-]{0,2}|[~≈<>≤≥=×*] ?|[\w.]:|[a-z]\/)$/i;
const BEFORE_YEAR =
  /\b(?:in|by|since|until|till|during|through|before|after|from|early|mid|late|year|spring|summer|autumn|fall|winter|the|our|its|their)[ -]$/i;
const AFTER_COUNT =
  /^(?:\+| ?[x×] ?\d| (?:[kmgt]i?b|ms|px|rpm|[rqt]ps|people|staff|[a-z]{2,}[^su\W]s)\b|\/(?:s|sec|min|day|mo|month|yr|year)\b)/i;
/** Words in -s that follow a year, and count nothing. */
const AFTER_YEAR =
  /^ (?:results|sales|revenues|earnings|goals|targets|figures|numbers|plans|projections|forecasts|estimates|levels|prices|costs|expenses|highlights|trends|priorities|objectives|statistics|metrics|shows|says|does|brings|marks|sees|looks|remains|includes|elections)\b/i;

const optional = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);

function yearOf(digits: string | undefined): number | undefined {
  return digits?.length === 2 ? Number(digits) + (Number(digits) < 70 ? 2000 : 1900) : optional(digits);
}

const before = ({ input, index }: RegExpExecArray): string => input.slice(Math.max(0, index - 16), index);
const after = ({ input, index, 0: text }: RegExpExecArray): string =>
  input.slice(index + text.length, index + text.length + 24);

function numericDate([, first, , second, year]: RegExpExecArray): DateParts | undefined {
  const [a, b] = [Number(first), Number(second)];
  if (a < 1 || b < 1 || a > 32 || b > 32) return undefined;
  if (a <= 12 && b <= 12 && a !== b) return { year: yearOf(year), ambiguous: true };
  return { year: yearOf(year), month: Math.min(a, b), day: Math.max(a, b) };
}

function bareYear(found: RegExpExecArray): DateParts | undefined {
  const year = Number(found[1]);
  if (year < 1900 || year > 2100 || NOT_BEFORE_YEAR.test(before(found))) return undefined;
  const introduced = BEFORE_YEAR.test(before(found));
  if (year === 2048 && !introduced) return undefined;
  const counts = AFTER_COUNT.test(after(found)) && !AFTER_YEAR.test(after(found));
  return counts && (!introduced || year % 100 === 0) ? undefined : { year };
}

/** A month's name on its own may be a verb, a person or a place. */
function bareMonth(found: RegExpExecArray): DateParts | undefined {
  const name = found[1] ?? '';
  const doubtful = name.length <= 4 && !/^Ju(?:ne|ly)$/.test(name);
  const introduced =
    /(?:\b(?:in|by|since|until|from|to|of|for|through|early|mid|late|last|next|this|and)[ -]|[–(-] ?)$/i;
  const alone = found.input.length === name.length || /^(?: ?[–:]|-[A-Z])/.test(after(found));
  return doubtful && !alone && !introduced.test(before(found)) ? undefined : { month: monthNumber(name) };
}

/** "may" and "march" in lower case are verbs unless a year follows. */
const isName = (month: string | undefined, year: string | undefined): boolean =>
  year !== undefined || /^[A-Z]/.test(month ?? '');

function spelling(hint: RegExp, source: string, read: Spelling['read'], flags = 'g'): Spelling {
  return { hint, pattern: new RegExp(START + source, flags), read };
}

/** The fullest first: text that one has read is not offered to the next. */
export const SPELLINGS: readonly Spelling[] = [
  spelling(YEAR_HINT, `${YEAR}([-/.])(\\d\\d?)\\2(\\d\\d?)(?:T[\\d:.]{5,15}Z?)?(?!\\w|[-/.]\\d{1,3}\\b)`, (found) =>
    found[2] === '.' && !/^\d{4}\.(?:0\d|1[0-2])\.[0-3]\d$/.test(found[0])
      ? undefined
      : { year: Number(found[1]), month: Number(found[3]), day: Number(found[4]) },
  ),
  spelling(MONTH_HINT, `${YEAR}[- ]${MONTH}[- ](\\d\\d?)${END}`, ([, year, month = '', day]) => ({
    year: yearOf(year),
    month: monthNumber(month),
    day: Number(day),
  })),
  spelling(YEAR_HINT, `(\\d\\d?)([-/.])(\\d\\d?)\\2${YEAR}${END}`, numericDate),
  spelling(
    MONTH_HINT,
    `${DAY}(?: ?[-–] ?${DAY})?(?: of |[ -])${MONTH}\\b(?:(?:,? |-)${YEAR}${END}|(?! \\d\\d?(?:st|nd|rd|th)?\\b(?!:)))`,
    ([, day, lastDay, month = '', year]) =>
      isName(month, year) && Number(day) <= 39
        ? { year: yearOf(year), month: monthNumber(month), day: Number(day), lastDay: optional(lastDay) }
        : undefined,
    'gi',
  ),
  spelling(
    MONTH_HINT,
    `${MONTH} ${DAY}(?: ?[-–] ?${DAY})?(?:(?:, ?| )${YEAR})?${END}`,
    ([, month = '', day, lastDay, year]) =>
      isName(month, year) && Number(day) <= (year ? 39 : 32)
        ? { year: yearOf(year), month: monthNumber(month), day: Number(day), lastDay: optional(lastDay) }
        : undefined,
    'gi',
  ),
  spelling(
    MONTH_HINT,
    `${MONTH}(?:,? | of |[-/])${SOME_YEAR}${END}`,
    ([, month = '', year, short]) => ({ year: yearOf(year ?? short), month: monthNumber(month) }),
    'gi',
  ),
  spelling(PERIOD_HINT, `(?<![QH][1-4] )(FY ?)?(${YEAR}|(?<=FY ?)\\d\\d)[ /-]?(?:Q([1-4])|H([12]))${END}`, (found) => ({
    year: yearOf(found[2]),
    quarter: optional(found[4]),
    half: optional(found[5]),
    fiscal: Boolean(found[1]),
  })),
  spelling(
    PERIOD_HINT,
    `(?:Q([1-4])|([1-4])Q|H([12])|([12])H(?= ?\\d))(?:(?:,? | of |[-/])?(FY ?)?(?:${YEAR}|(?:'|(?<=FY ?|\\d[QH]))(\\d\\d)))?${END}`,
    (found) => ({
      year: yearOf(found[6] ?? found[7]),
      quarter: optional(found[1] ?? found[2]),
      half: optional(found[3] ?? found[4]),
      fiscal: Boolean(found[5]),
    }),
  ),
  spelling(
    PERIOD_HINT,
    `(${ORDINALS.join('|')})[ -](quarter|half(?=(?: of)? \\d{4}))(?:(?: of)? ${YEAR})?${END}`,
    ([, ordinal = '', part = '', year]) => ({
      year: yearOf(year),
      [part.toLowerCase()]: ORDINALS.indexOf(ordinal.toLowerCase()) + 1,
    }),
    'gi',
  ),
  spelling(
    PERIOD_HINT,
    `(FY|CY|[Ff]iscal(?: [Yy]ear)?) ?'?(\\d{4}|\\d\\d)(?:[-–/]\\d\\d)?${END}`,
    ([, kind, year]) => ({
      year: yearOf(year),
      fiscal: kind !== 'CY',
    }),
  ),
  spelling(YEAR_HINT, `${YEAR}-(0[1-9]|1[0-2])${END}`, ([, year, month]) => ({
    year: yearOf(year),
    month: Number(month),
  })),
  spelling(YEAR_HINT, `(0?[1-9]|1[0-2])/${YEAR}${END}`, ([, month, year]) => ({
    year: yearOf(year),
    month: Number(month),
  })),
  spelling(YEAR_HINT, `${YEAR}(?:[-–/][1-9]\\d|[AEFP])?${END}`, bareYear),
  spelling(MONTH_HINT, `${MONTH}\\b`, bareMonth),
];

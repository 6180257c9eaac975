import { datesIn } from '../../claims/dates/index.js';
import { quantitiesIn } from '../../claims/quantities/index.js';
import { CURRENCY_CODES, CURRENCY_SIGNS, UNITS } from '../../claims/quantities/units.js';

const BARE_NUMBER = /^[-+]?\d[\d,]*(?:\.\d+)?$/;
const SCALE_WORDS = new Map(
  Object.entries({
    thousand: 'k 000s thousand thousands',
    million: 'm mm mn million millions',
    billion: 'b bn billion billions',
  }).flatMap(([scale, spellings]) => spellings.split(' ').map((spelling) => [spelling, scale] as const)),
);
/** Units that a header may end in without brackets. Others, such as "month", are as often what is listed. */
const TRAILING_UNITS =
  /^(?:ms|secs?|seconds|mins|minutes|hrs|hours|days|weeks|months|years|[kmgt]b|kg|km|tonnes|tons|litres|liters|miles|[kmg]wh|[rq]ps)$/;
/** After these, "m" is metres and not millions. */
const DISTANCE = /\b(?:length|width|height|depth|distance) $/i;

/** `annual_revenue` and `annualRevenue` as words. */
export function wordsOfHeader(header: string): string {
  return header
    .replace(/_/g, ' ')
    .replace(/^[a-z]{2,}(?:[A-Z][a-z]+)+$/, (name) => name.replace(/[A-Z]/g, (first) => ` ${first.toLowerCase()}`))
    .trim();
}

/** Whether a cell is a date or period and nothing else. */
export function isPeriod(cell: string): boolean {
  const dates = datesIn({ prose: cell });
  return (
    dates.length > 0 &&
    /^(?:[\s–-]|to|\d\d?:[\d:.+Z]+|UTC|[AP]M)*$/.test(
      dates.reduce((rest, { text }) => rest.replace(text, ''), cell).slice(0, 30),
    )
  );
}

/** Whether a cell opens with a quantity. */
export function isValue(cell: string): boolean {
  const [first] = quantitiesIn({ prose: `= ${cell}` });
  return (
    first !== undefined &&
    /^= (?:[~≈<>≤≥+(]|about|approx\.?|over|under|up to| )*$/i.test(`= ${cell}`.slice(0, first.start))
  );
}

export interface Measured {
  /** The label without its unit. */
  name: string;
  /** The value with that unit; undefined when the label names none. */
  value: string | undefined;
}

/** Moves a unit from a label to its value: "Revenue ($M)" and 4.2 give "Revenue" and "4.2 million USD". */
export function moveUnit(label: string, value: string, isUnitColumn = false): Measured {
  let currency = '';
  let scale = '';
  let unit = '';
  const hasCurrency =
    label.split(/[^A-Za-z]+/).some((word) => CURRENCY_CODES.includes(word.toUpperCase())) || /\p{Sc}/u.test(label);
  const name = label.replace(/[A-Z]{0,2}\p{Sc}|%|[\p{L}\d°]+/gu, (word, at: number) => {
    const lower = word.toLowerCase();
    const before = label.slice(0, at);
    const isSetOff = isUnitColumn || /[([,][^)\]]*$|\bin $/.test(before);
    const isLast = at > 0 && at + word.length === label.length;
    const code = CURRENCY_SIGNS.get(word) ?? CURRENCY_CODES.find((known) => known === word.toUpperCase());
    const isScale = SCALE_WORDS.has(lower) && (hasCurrency || ((isSetOff || isLast) && word !== 'm' && word !== 'mm'));
    const isUnit =
      UNITS.has(lower) &&
      (isSetOff || (isLast && (TRAILING_UNITS.test(lower) || DISTANCE.test(before)))) &&
      !/(?:per |\/)$/.test(before);
    if (code) currency = code;
    else if (/^(?:%|pct|percent|percentage)$/.test(lower)) unit = '%';
    else if (isScale) scale = SCALE_WORDS.get(lower) ?? '';
    else if (isUnit && !hasCurrency && !unit) unit = word;
    else return word;
    return '';
  });
  if (!currency && !scale && !unit) return { name: label, value: undefined };
  const tidied = name
    .replace(/\(\s*(?:in\s*)?\)|[[\](),]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  if (/^-?\p{Sc}\d[\d,.]*$/u.test(value)) return { name: tidied, value: `${value} ${scale}`.trim() };
  return {
    name: tidied,
    value: BARE_NUMBER.test(value)
      ? [value, scale, currency || unit].filter(Boolean).join(' ').replace(' %', '%')
      : value,
  };
}

/** "Year founded" and 1998 as "founded in 1998". */
export function datedEvent(label: string, date: string): string {
  return `${label.replace(/\b(?:year|date)(?: of)?\b/i, '').trim()} in ${date}`;
}

import { datesIn } from '../dates/index.js';
import { CURRENCY_AHEAD, type Figure, readFigure } from './figure.js';
import type { Quantity } from './model.js';
import { matchAt, NUMERAL_START } from './numerals.js';
import { readNoun, readRate } from './phrase.js';
import { CEILING_WORDS, FLOOR_WORDS, FUNCTION_WORDS, NAMING_WORDS, ROUGH_WORDS } from './words.js';

export { amountsAgree, quantitiesAgree } from './compare.js';
export type { Amount, Quantity, QuantityKind } from './model.js';

const HAS_NUMERAL = new RegExp(NUMERAL_START, 'i');
const NUMERALS = new RegExp(NUMERAL_START, 'gi');
const REST_OF_TOKEN = /\w*(?:[.,:/-]\d\w*)*/y;
const RANGE_JOINER = / ?[-–—~] ?| to | and /y;
/** Ids, times of day and the like: "#12", "GPT-4", "v1.2", "10:30", "24/7". */
const GLUED_BEFORE = /(?:[\w#§@^\\`]|[\w`][.]|\d[:,]|(?<!\bsub|\btop|\d[kmb]?)(?<=[a-z`])-)$/i;
const GLUED_AFTER = /^(?:\w|:\d\d|\.[x\d]|\/7\b|\/\d+\/|-\d+-\d| ?[ap]\.?m\b)/i;
const STATUS_CODE = /^ (?:error|status|response|redirect|OK|Not Found)\b/;
const NONE: Quantity[] = [];
const known = new WeakMap<object, Quantity[]>();

/** The quantities of a sentence, in reading order. The array is shared: do not change it. */
export function quantitiesIn(sentence: { prose: string }): Quantity[] {
  let quantities = known.get(sentence);
  if (quantities) return quantities;
  known.set(sentence, (quantities = HAS_NUMERAL.test(sentence.prose) ? scan(sentence) : NONE));
  return quantities;
}

function scan(sentence: { prose: string }): Quantity[] {
  const { prose } = sentence;
  const dates = datesIn(sentence);
  const quantities: Quantity[] = [];
  let nextDate = 0;
  for (let found = matchAt(NUMERALS, prose, 0); found;) {
    const at = found.index;
    while ((dates[nextDate]?.end ?? Infinity) <= at) nextDate += 1;
    const limit = dates[nextDate]?.start ?? Infinity;
    const quantity = at < limit ? readQuantity(prose, at, limit) : undefined;
    if (quantity) quantities.push(quantity);
    const resume = quantity?.end ?? at + 1 + (matchAt(REST_OF_TOKEN, prose, at + 1)?.[0].length ?? 0);
    found = matchAt(NUMERALS, prose, resume);
  }
  return quantities;
}

function readQuantity(prose: string, at: number, limit: number): Quantity | undefined {
  const low = readFigure(prose, at);
  if (!low) return undefined;
  const before = prose.slice(Math.max(0, low.start - 24), low.start);
  if (low.start === at && (GLUED_BEFORE.test(before) || (/\d\/\d+\/$|24\/$/.test(before) && !low.unit)))
    return undefined;
  const high = readRangeEnd(prose, low, before, limit) ?? low;
  if (GLUED_AFTER.test(prose.slice(high.end, high.end + 8)) && /\w/.test(prose.charAt(high.end - 1))) return undefined;

  const unit = high.unit ?? low.unit;
  const scale = high.multiplier * (unit?.factor ?? 1);
  const lowMultiplier = low.multiplier === 1 && low.value <= high.value ? high.multiplier : low.multiplier;
  const counted = unit ? undefined : readNoun(prose, high.end, high.value * scale === 1);
  if (!unit && high.multiplier === 1 && isLabel(prose, low, before, counted !== undefined)) return undefined;
  const rate = readRate(prose, counted?.end ?? high.end);
  const negative = low === high && /(?:^|[(:=≈~]|[^\d%] )-$/.test(before);
  const sign = negative ? -1 : 1;
  const start = low.start - Number(negative);
  const isFloor = high.plus || (FLOOR_WORDS.test(before) && !(unit?.kind === 'duration' && /over $/i.test(before)));
  const isCeiling = CEILING_WORDS.test(before) && !/no (?:less|fewer) than $/i.test(before);
  return {
    start,
    end: high.end,
    text: prose.slice(start, high.end),
    kind: unit?.kind ?? (counted ? 'count' : 'number'),
    value: tidy(sign * low.value * lowMultiplier * ((low.unit ?? unit)?.factor ?? 1)),
    high: tidy(sign * high.value * scale),
    step: tidy(high.step * scale),
    bound: isCeiling ? 'max' : isFloor ? 'min' : undefined,
    rough: ROUGH_WORDS.test(before),
    unit: unit?.unit ?? '',
    scale,
    per: unit?.per ?? rate.per,
    noun: counted?.noun,
    modifiers: counted?.modifiers ?? [],
    phraseEnd: rate.end,
    spelled: low.spelled,
  };
}

/** Without the error of binary fractions, so that $1.1M is 1,100,000. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(14)));

function readRangeEnd(prose: string, low: Figure, before: string, limit: number): Figure | undefined {
  const joiner = matchAt(RANGE_JOINER, prose, low.end)?.[0];
  if (!joiner || (joiner === ' and ' && !/between $/i.test(before))) return undefined;
  // "From 5 to 10" is a change, unless something ranges.
  if (joiner === ' to ' && /\b(?:from|by) (?:\S+ )?$/i.test(before) && !/\b(?:rang|var)\w+ from $/i.test(before))
    return undefined;
  let at = low.end + joiner.length;
  at += matchAt(CURRENCY_AHEAD, prose, at)?.[0].length ?? 0;
  const high = at < limit ? readFigure(prose, at) : undefined;
  if (!high || high.spelled !== low.spelled || (low.unit && high.unit && low.unit.unit !== high.unit.unit))
    return undefined;
  if (joiner.length > 1 && (low.unit ? !high.unit : high.start < at)) return undefined;
  const size = ({ value, multiplier, unit }: Figure): number => value * multiplier * (unit?.factor ?? 1);
  return size(low) < size(high) || (!low.unit && low.multiplier === 1 && low.value < high.value) ? high : undefined;
}

/** "Step 3", "port 8080", "2.1 Scope", "[4]", "no one". */
function isLabel(prose: string, figure: Figure, before: string, counts: boolean): boolean {
  const after = prose.slice(figure.end, figure.end + 3);
  if (figure.spelled && figure.value <= 1 && (!counts || /\b(?:no|the|this|that|each|any|which) $/i.test(before)))
    return true;
  const word = /([A-Za-z]+)(?:\.js|\.)? $/.exec(before)?.[1];
  if (word && figure.start === word.length + 1 && FUNCTION_WORDS.has(word.toLowerCase())) return false;
  if (
    word &&
    NAMING_WORDS.has(word.toLowerCase()) &&
    (!counts || (!figure.spelled && (/^[A-Z]/.test(word) || figure.value < 10)))
  )
    return true;
  if (figure.spelled) return false;
  if (
    word &&
    !counts &&
    /^[A-Z]/.test(word) &&
    (figure.start > word.length + 1 || /^(?:[-–]\d+)?:/.test(prose.slice(figure.end, figure.end + 5)))
  )
    return true;
  if (/\[(?:[A-Z][\w .&]*, )?$/.test(before) && after.startsWith(']')) return true;
  if (figure.value >= 100 && figure.value < 600 && STATUS_CODE.test(prose.slice(figure.end, figure.end + 14)))
    return true;
  if (before.endsWith('(') && /^\) ./.test(after) && figure.value < 10) return true;
  return /^\W{0,3}$/.test(before) && (/^[.):] /.test(after) || (figure.step < 1 && /^ [A-Z]/.test(after)));
}

import type { Reading } from '../reading.js';
import { wordSet } from '../wording.js';
import { isOthersPrice, type Figure } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const SHORT_PERIODS = wordSet('second sec s millisecond minute');
const PERIODS = wordSet('hour day week month year quarter');
/** Before a length of time, these place something in time and give no speed. */
const PLACING = wordSet('after every for last past next first');
const WITHIN = wordSet('in under within < ≤ about around ~ just only than');

/** A speed, cost or capacity figure. Nothing comes back for a figure of another kind. */
export function measurement(reading: Reading, figure: Figure): Assertion[] {
  const start = likeness(reading, figure);
  if (start === 0) return [];
  const { wording, genre } = reading;
  const confidence = weigh(
    start,
    [reading.isUnder('performanceTopic') || reading.isUnder('economicsTopic') || reading.isUnder('pitchTopic'), 0.06],
    [reading.inManual, -0.15],
    [genre.procedural, -0.15],
    [reading.isUnder('referenceTopic'), -0.15],
    [reading.isUnder('planTopic') || reading.isUnder('taskTopic'), -0.15],
    [wording.has('condition'), -0.2],
    [wording.has('you'), -0.08],
    [wording.has('illustration'), -0.3],
  );
  return assertion('measurement', figure.quantity, confidence, { value: figure.quantity.text });
}

function likeness(reading: Reading, figure: Figure): number {
  const { wording } = reading;
  const { quantity, near } = figure;
  const isEconomics = near(['unitEconomics'], 6, 3);
  switch (quantity.kind) {
    case 'duration':
      return timing(reading, figure);
    case 'money':
      if (isEconomics) return 0.85;
      return isUnitCost(reading, figure) && !isOthersPrice(reading, figure.from) ? 0.82 : 0;
    case 'multiple':
      if (near(['speed', 'better', 'resource', 'dependability', 'change'], 4, 3) || isEconomics) return 0.88;
      return wording.word(figure.to) === 'as' ? 0.8 : 0;
    case 'percent':
      if (near(['group'], 0, 3) && wording.word(figure.to) === 'of') return 0;
      if (isEconomics || near(['speed', 'dependability'], 5, 3)) return 0.84;
      return near(['resource', 'software'], 4, 3) && near(['change', 'affect', 'consume'], 5, 3) ? 0.82 : 0;
    case 'data':
      if (quantity.per) return SHORT_PERIODS.has(quantity.per) ? 0.85 : near(['cope', 'consume'], 5, 0) ? 0.72 : 0;
      if (near(['resource'], 5, 3) && hasVerb(reading, figure, 'consume')) return 0.8;
      if (near(['resource'], 4, 2) && /^(?:only|just|under|mere|~)$/.test(wording.word(figure.from - 1))) return 0.72;
      return hasVerb(reading, figure, 'cope') || (near(['resource'], 4, 2) && reading.isUnder('performanceTopic'))
        ? 0.66
        : 0;
    case 'measure':
      if (/\b(?:range|capacity|top speed|output|rated|delivers|reaches)\b/i.test(wording.prose)) return 0.7;
      return quantity.per ? capacity(reading, figure) : 0;
    default:
      return capacity(reading, figure);
  }
}

function timing(reading: Reading, figure: Figure): number {
  const { wording } = reading;
  const { quantity, from, near } = figure;
  if (
    wording.word(figure.to) === 'ago' ||
    (PLACING.has(wording.word(from - 1)) && !wording.at('speed', from - 2)) ||
    (near(['cost'], 4, 0) && !near(['speed'], 6, 3)) ||
    near(['gathering'], 4, 1)
  )
    return 0;
  if (near(['unitEconomics'], 5, 0) && !/\brunway\b/i.test(wording.prose)) return 0.82;
  const isBrief = quantity.unit === 's' && quantity.high < 60;
  const isHours = quantity.unit === 's' && quantity.high <= 86_400;
  if (wording.tokens.slice(Math.max(0, from - 4), from).some(({ word }) => /^(?:takes?|lasts)$/.test(word)))
    return isBrief ? 0.88 : isHours ? 0.8 : quantity.unit === 's' ? 0.64 : 0;
  if (!isHours) return 0;
  if (wording.has('take', from - 6, from) && WITHIN.has(wording.word(from - 1)))
    return isBrief ? 0.88 : wording.has('pastAuxiliary') ? 0.56 : 0.78;
  if (near(['speed'], 6, 3)) return isBrief ? 0.86 : 0.7;
  if (isBrief && (quantity.bound === 'max' || quantity.high < 1)) return 0.7;
  return reading.isUnder('performanceTopic') || near(['average'], 4, 2) ? 0.7 : 0;
}

function capacity(reading: Reading, figure: Figure): number {
  const { quantity, near } = figure;
  if (quantity.per && SHORT_PERIODS.has(quantity.per) && !quantity.spelled) return 0.87;
  if (quantity.high >= 100 && near(['speed'], 3, 1) && !near(['group'], 0, 2)) return 0.72;
  if (quantity.high < 100) return 0;
  const copes = hasVerb(reading, figure, 'cope');
  if (near(['load'], 0, 4)) return copes ? 0.87 : near(['group'], 0, 1) ? 0 : 0.62;
  if (!copes) return 0;
  if (/\bscal/.test(reading.wording.prose)) return 0.85;
  // "We serve 3,000 schools" counts customers; "a server supports 5,000 users" gives a capacity.
  const isCustomerCount = near(['group'], 0, 2) && !reading.wording.has('software', 0, figure.from);
  return quantity.high >= 1000 && !isCustomerCount ? 0.76 : 0;
}

function isUnitCost(reading: Reading, figure: Figure): boolean {
  const { wording } = reading;
  const per = figure.quantity.per?.split('/')[0];
  const costs = wording.tokens
    .slice(Math.max(0, figure.from - 6), figure.to + 3)
    .some(({ word }) => /^costs?$/.test(word));
  return (
    costs &&
    (per === undefined
      ? /\b(?:each|every|per)\b/i.test(wording.prose)
      : !PERIODS.has(per) || !wording.hasAny(['group', 'average', 'world']))
  );
}

function hasVerb({ wording }: Reading, { from }: Figure, list: 'cope' | 'consume'): boolean {
  return wording.has(list, from - 5, from);
}

/** "Scales linearly", "sub-second": a promise of speed or scale with no figure. */
export function scalingClaims(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  const unbounded = wording.find('unbounded');
  const cue = unbounded ?? wording.find('splitSecond');
  if (!cue) return [];
  const confidence = weigh(
    unbounded ? 0.85 : 0.72,
    [reading.inManual, -0.2],
    [wording.has('negation', 0, cue.from), -0.3],
    [reading.isUnder('planTopic'), -0.2],
  );
  return assertion(unbounded ? 'scaling' : 'measurement', cue, confidence);
}

import type { Reading } from '../reading.js';
import { rangeOfMatch, wordSet } from '../wording.js';
import { isEconomicsAbove, isOthersPrice, type Figure } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const MINUTE = 60;
const DAY = 86_400;
const SHORT_PERIODS = wordSet('second sec s millisecond minute');
const PERIODS = wordSet('hour day week month year quarter');
/** Before a length of time, these place something in time and give no speed. */
const PLACING = wordSet('after every for last past next first');
const WITHIN = wordSet('in under within < ≤ about around ~ just only than');
const BOASTING = wordSet('only just under mere ~ <');
const TAKING = wordSet('take takes lasts');
const BECOMING = wordSet('to → ->');
const SAVING = wordSet('saves saved saving savings');
const COSTING = wordSet('cost costs hosting inference');
const EACH = wordSet('each every per');
const RUNWAY = wordSet('runway');
const RATINGS = wordSet('range capacity speed output rated delivers reaches');
const TIME_UNIT = '(?:milliseconds|seconds|minutes|hours|days|weeks|months|years)';
/** "From weeks to days", "in minutes, not hours". */
const TIME_SAVED = new RegExp(
  String.raw`\b(?:from ${TIME_UNIT} (?:down )?to|in ${TIME_UNIT},? (?:not|instead of|rather than|vs\.?)) ${TIME_UNIT}\b`,
  'i',
);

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
    [reading.inPlan, -0.15],
    [wording.has('condition'), -0.2],
    [wording.has('you'), -0.08],
    [wording.has('illustration'), -0.3],
  );
  return assertion('measurement', figure.quantity, confidence, { value: figure.quantity.text });
}

function likeness(reading: Reading, figure: Figure): number {
  const { quantity, near } = figure;
  if (isBeforeAndAfter(reading, figure)) return 0.78;
  if (isCaption(reading, figure)) return 0;
  const isEconomics = near(['unitEconomics'], 6, 3);
  if (!isEconomics && isEconomicsAbove(reading, figure)) return 0.72;
  switch (quantity.kind) {
    case 'duration':
      return timing(reading, figure);
    case 'money':
      return isEconomics ? 0.85 : isUnitCost(reading, figure) ? 0.82 : 0;
    case 'multiple':
      if (isEconomics || near(['speed', 'better', 'resource', 'dependability', 'change'], 4, 3)) return 0.88;
      return reading.wording.word(figure.to) === 'as' ? 0.78 : 0;
    case 'percent':
      return rate(reading, figure, isEconomics);
    case 'data':
      return size(reading, figure);
    case 'measure':
      return reading.wording.holds(RATINGS) ? 0.7 : quantity.per ? capacity(reading, figure) : 0;
    default:
      return capacity(reading, figure);
  }
}

/** "Builds fell from 9 minutes to 40 seconds", "9 min → 40 s". */
function isBeforeAndAfter({ wording, quantities }: Reading, { quantity, from, to, near }: Figure): boolean {
  if (quantity.kind !== 'data' && quantity.unit !== 's') return false;
  const after = quantities.find(({ start }) => start > quantity.end);
  if (after?.kind !== quantity.kind || after.high >= quantity.high || !wording.is(BECOMING, to)) return false;
  const fell = wording.word(from - 1) === 'from' && near(['move', 'affect', 'speed', 'resource'], 6, 0);
  return wording.word(to) !== 'to' || (fell && !wording.hasAny(['we', 'setting']));
}

function rate(reading: Reading, figure: Figure, isEconomics: boolean): number {
  const { near, to } = figure;
  if (near(['group'], 0, 3) && reading.wording.word(to) === 'of') return 0;
  if (figure.quantity.spelled && reading.wording.word(to) === 'of') return 0;
  if (isEconomics || near(['speed', 'dependability'], 5, 3)) return 0.84;
  if (near(['resource', 'software'], 4, 3) && near(['change', 'affect', 'consume'], 5, 3)) return 0.82;
  const isOfBusiness = reading.wording.hasAny(['metric', 'group']) && !near(['cost'], 5, 0);
  return reading.isUnder('performanceTopic') && !isOfBusiness ? 0.62 : 0;
}

function size(reading: Reading, figure: Figure): number {
  const { quantity, near, from } = figure;
  if (quantity.per) return SHORT_PERIODS.has(quantity.per) ? 0.85 : near(['cope', 'consume'], 5, 0) ? 0.72 : 0;
  const ofResource = near(['resource'], 4, 2);
  if (near(['resource'], 5, 3) && hasVerb(reading, figure, 'consume')) return 0.8;
  if (ofResource && (quantity.bound === 'max' || reading.wording.is(BOASTING, from - 1))) return 0.72;
  return hasVerb(reading, figure, 'cope') || (ofResource && reading.isUnder('performanceTopic')) ? 0.66 : 0;
}

function timing(reading: Reading, figure: Figure): number {
  const { wording } = reading;
  const { quantity, from, near } = figure;
  if (isNoSpeed(reading, figure)) return 0;
  if (near(['unitEconomics'], 5, 0) && !wording.holds(RUNWAY)) return 0.82;
  if (quantity.unit !== 's') return 0;
  const isBrief = quantity.high < MINUTE;
  if (wording.holds(TAKING, from - 4, from)) return isBrief ? 0.88 : quantity.high <= DAY ? 0.8 : 0.62;
  if (wording.holds(SAVING, from - 4, figure.to + 2)) return 0.74;
  if (quantity.high > DAY) return 0;
  if (wording.has('take', from - 6, from) && wording.is(WITHIN, from - 1)) {
    return isBrief ? 0.88 : wording.has('pastAuxiliary') ? 0.56 : 0.78;
  }
  if (near(['speed', 'dependability'], 6, 3)) return isBrief ? 0.86 : 0.7;
  if (isBrief && (quantity.bound === 'max' || quantity.high < 1)) return 0.7;
  const isBoast = wording.word(from - 2) === 'in' && wording.is(BOASTING, from - 1);
  return isBoast || reading.isUnder('performanceTopic') || near(['average'], 4, 2) ? 0.7 : 0;
}

/** "3 days ago", "every 5 minutes", "staff spend 4 hours", "a 30-minute meeting". */
function isNoSpeed({ wording }: Reading, { from, to, near }: Figure): boolean {
  return (
    wording.word(to) === 'ago' ||
    (wording.is(PLACING, from - 1) && !wording.at('speed', from - 2)) ||
    (near(['cost'], 4, 0) && !near(['speed'], 6, 3) && wording.has('group', 0, from)) ||
    near(['gathering'], 4, 1)
  );
}

function capacity(reading: Reading, figure: Figure): number {
  const { wording } = reading;
  const { quantity, near } = figure;
  const isSlow = quantity.per === 'minute' && quantity.high < 10;
  if (quantity.per && SHORT_PERIODS.has(quantity.per) && !quantity.spelled && !isSlow) return 0.87;
  if (quantity.high < 100 || isEdition(reading, figure)) return 0;
  const ofPeople = near(['group'], 0, 2);
  if (near(['speed'], 3, 1) && !ofPeople) return 0.72;
  const copes = hasVerb(reading, figure, 'cope');
  if (near(['load'], 0, 4)) return copes ? 0.87 : near(['group'], 0, 1) ? 0 : 0.62;
  if (!copes) return 0;
  if (/\bscal/.test(wording.prose)) return 0.85;
  // "We serve 3,000 schools" counts customers; "a server supports 5,000 users" gives a capacity.
  const isCustomerCount = ofPeople && !wording.has('software', 0, figure.from);
  return quantity.high >= 1000 && !isCustomerCount ? 0.76 : 0;
}

/** "Supports Office 2019 files". */
function isEdition({ wording }: Reading, { quantity, from }: Figure): boolean {
  return from > 1 && /^(?:19|20)\d\d$/.test(quantity.text) && wording.isCapitalised(from - 1);
}

function isUnitCost(reading: Reading, figure: Figure): boolean {
  const { wording } = reading;
  if (!wording.holds(COSTING, figure.from - 6, figure.to + 3) || isOthersPrice(reading, figure)) return false;
  const per = figure.quantity.per?.split('/')[0];
  if (per === undefined) return wording.holds(EACH);
  return !PERIODS.has(per) || !wording.hasAny(['group', 'average', 'world']);
}

/** "200 requests a second: results" names a section of a benchmark. */
function isCaption({ sentence, shape }: Reading, { from, to }: Figure): boolean {
  return sentence.block.kind === 'heading' && from === shape.first && to <= shape.body;
}

function hasVerb({ wording }: Reading, { from }: Figure, list: 'cope' | 'consume'): boolean {
  return wording.has(list, from - 5, from);
}

/** "Scales linearly", "sub-second", "from weeks to days": a promise of speed or scale with no figure. */
export function scalingClaims(reading: Reading): Assertion[] {
  const { wording } = reading;
  const unbounded = wording.find('unbounded');
  const cue = unbounded ?? wording.find('splitSecond') ?? rangeOfMatch(TIME_SAVED, wording.prose);
  if (!cue) return [];
  const confidence = weigh(
    unbounded ? 0.85 : 0.72,
    [reading.inManual, -0.2],
    [wording.has('negation', 0, wording.indexAt(cue.start)), -0.3],
    [reading.isUnder('planTopic'), -0.2],
  );
  return assertion(unbounded ? 'scaling' : 'measurement', cue, confidence);
}

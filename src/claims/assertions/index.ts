import { contains } from '../../document/range.js';
import type { Plans } from '../context/plans.js';
import { isCommand } from '../grammar.js';
import type { Reading } from '../reading.js';
import { wordSet } from '../wording.js';
import { authorities } from './authority.js';
import { causes } from './cause.js';
import { datedOutcomes } from './dated-outcome.js';
import { figuresOf, isChosen } from './figures.js';
import { measurement, scalingClaims } from './measurement.js';
import { MIN_CONFIDENCE, type Assertion } from './model.js';
import { projections } from './projection.js';
import { rivalClaims } from './rival.js';
import { standings } from './standing.js';
import { magnitudes, multitudes, ratios, statistic } from './statistic.js';
import { unbuiltClaims } from './unbuilt.js';
import { verdicts } from './verdict.js';

export type { Assertion, AssertionType } from './model.js';

const FINDERS = [
  projections,
  datedOutcomes,
  figureClaims,
  multitudes,
  magnitudes,
  ratios,
  scalingClaims,
  causes,
  verdicts,
  authorities,
  standings,
  rivalClaims,
];
/** With none of the endings that a command cannot have. */
const BARE_WORD = /^[a-z]{4,}(?<![^s]s|ed|ly|ing)$/;
const BEFORE_FIGURES = wordSet('over under about around only just almost from with within some total another');
const MIN_CELL_LENGTH = 40;
/** The reference part of a manual asserts nothing without one of these figures or word stems. */
const MANUAL_FIGURE = /[%$€£¥₹]|\d ?(?:ms|[x×]|seconds?|million|billion)\b|\d,\d{3}|\b[Bb]y 20\d\d|\/s(?:ec)?\b/;
const MANUAL_STEMS = `revenue, sales, profit, churn, market, customer, adoption, demand, retention, competitor, rival, industry, no other,
  nobody, faster, fastest, outperform, beats, studies, research, experts, proven, certified, compliant, linearly,
  infinite, thousands of, millions of, no security, no bugs, zero downtime, never fails, never loses`;
const MANUAL_CUE = new RegExp(`\\b(?:${MANUAL_STEMS.split(/,\s+/).join('|')})`, 'i');

/** What a sentence puts forward as fact, qualified or not. */
export function assertionsOf(reading: Reading, plans: () => Plans): Assertion[] {
  const found: Assertion[] = [];
  for (const find of FINDERS) for (const assertion of find(reading)) found.push(assertion);
  const all = [...found, ...unbuiltClaims(reading, found, plans)];
  if (all.length === 0 || reading.place.near.has('legalTopic')) return [];
  if (reading.shape.mood !== 'statement' && !isSellingPoint(reading, found)) return [];
  const asserted = all
    .filter((assertion) => isAsserted(reading, assertion) && fitsBest(assertion, all))
    .map((assertion) => inContext(reading, assertion))
    .filter(({ confidence }) => confidence >= MIN_CONFIDENCE);
  return asserted.length > 0 && opensWithUnlistedCommand(reading) ? [] : asserted;
}

/** "Resize images in 50 ms", in a list of features, is worded as a command and promises a speed. */
function isSellingPoint(reading: Reading, found: readonly Assertion[]): boolean {
  const { shape, sentence, wording, genre } = reading;
  if (shape.mood !== 'instruction' || reading.inPlan) return false;
  // Nobody can be told to "save $30k a year".
  const promisesGain =
    genre.worldly && wording.word(shape.body) === 'save' && found.some(({ value }) => value !== undefined);
  if (promisesGain && sentence.block.item) return true;
  return reading.isUnder('pitchTopic') && found.some(({ type }) => type === 'measurement');
}

/** "Attain 95% uptime": a word that no list knows, and then a figure. Only its part of speech tells a task from a boast. */
function opensWithUnlistedCommand(reading: Reading): boolean {
  const { wording, shape, quantities } = reading;
  if (!BARE_WORD.test(wording.word(shape.body)) || wording.is(BEFORE_FIGURES, shape.body)) return false;
  const leadsToFigure = quantities.some(({ start }) => wording.indexAt(start) === shape.body + 1);
  const isListed = wording.isAny(['metric', 'outcome', 'speed', 'average', 'unitEconomics'], shape.body);
  return leadsToFigure && !isListed && !wording.has('auxiliary') && isCommand(reading, shape.body);
}

/** Spares most sentences of a manual from being read at all. */
export function mayAssert(reading: Reading): boolean {
  const { prose, block } = reading.sentence;
  if (block.item?.checked === false) return false;
  if (block.cell && prose.length < MIN_CELL_LENGTH && !prose.endsWith('.') && !prose.includes('% of ')) return false;
  return !reading.inManual || MANUAL_FIGURE.test(prose) || MANUAL_CUE.test(prose);
}

function figureClaims(reading: Reading): Assertion[] {
  return figuresOf(reading).flatMap((figure) => {
    const measured = measurement(reading, figure);
    const found = measured.length > 0 ? measured : statistic(reading, figure);
    return found.length > 0 && isChosen(reading, figure) ? [] : found;
  });
}

/** Quoted words, requirements and stated aims are not the author's claims. */
function isAsserted(reading: Reading, assertion: Assertion): boolean {
  const { wording, shape } = reading;
  if (shape.quotations.some((quotation) => contains(quotation, assertion))) return false;
  const at = wording.indexAt(assertion.start);
  const from = reading.clauseStart(at);
  const isWish =
    wording.has('aim', from, at) &&
    !assertion.external &&
    !/^(?:market|audience|customer|user)/.test(wording.word(wording.find('aim', from, at)?.to ?? 0));
  const isTarget =
    /^(?:target|goal)$/.test(wording.word(wording.indexAt(assertion.end))) &&
    wording.tokens.length <= wording.indexAt(assertion.end) + 2;
  return (
    !isWish &&
    !isTarget &&
    !wording.has('obligation', from, at + 1) &&
    !(wording.has('obligation', at, at + 6) && assertion.type !== 'projection' && !assertion.external)
  );
}

/** A figure or a verdict inside a forecast is part of the forecast. */
function fitsBest({ type, start, external }: Assertion, all: readonly Assertion[]): boolean {
  if (type === 'projection' || type === 'dated-outcome' || type === 'authority') return true;
  return !all.some(
    (other) =>
      (other.type === 'dated-outcome' && other.start === start) ||
      (other.type === 'projection' && (other.start < start || !external)),
  );
}

/** Headings and block quotes are more often titles and other people's words than claims. */
function inContext({ sentence }: Reading, assertion: Assertion): Assertion {
  const { kind, quoted } = sentence.block;
  const isPlainFigure =
    assertion.value !== undefined && assertion.confidence >= (assertion.value.endsWith('%') ? 0.68 : 0.8);
  const outOfProse = assertion.value === undefined || kind === 'heading' ? 0.2 : 0.1;
  const doubt = kind !== 'paragraph' && !isPlainFigure ? outOfProse : quoted ? 0.05 : 0;
  return doubt ? { ...assertion, confidence: Math.round((assertion.confidence - doubt) * 100) / 100 } : assertion;
}

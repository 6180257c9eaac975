import type { Term } from '../lexicon/index.js';
import type { Quantity } from '../quantities/index.js';
import type { Reading } from '../reading.js';
import { wordingOf, wordSet } from '../wording.js';

/** A quantity, and where it stands among the sentence's tokens. */
export interface Figure {
  quantity: Quantity;
  from: number;
  to: number;
  /** Whether a word of these lists starts at most so many tokens before it or after it. */
  near: (terms: readonly Term[], before: number, after: number) => boolean;
}

const LARGE_COUNT = 1000;
const MAX_TITLE = 60;
/** A search that goes back this many tokens is for the figure's subject. */
const LABEL_REACH = 6;
/** More money than the author of a draft has to allot. */
const VAST_SUM = 1e8;
/** A hundred of these, or more, make about a dollar. */
const SMALL_CURRENCIES = wordSet('INR JPY KRW NGN IDR VND KES PHP RUB');
const CONCESSIONS = wordSet('off discount equity');
/** A share of one of these is laid down by someone. */
const SET_WHOLES = wordSet('grade mark salary width height screen viewport');
const CHARGING = wordSet('charge charges cost costs bills sells pays takes keeps');
const CLAUSE_OPENERS = wordSet('while whereas but and');
const TAKINGS = wordSet('revenue profit mrr arr');
const RAISED = wordSet('raised');
/** The valuation at which founders offer shares is theirs to name. */
const DEAL_TERMS = /\b(?:(?:pre|post)-money|valuation cap)\b/i;
const FAULTS = /^(?:weakness(?:es)?|limitations?|cons|drawbacks?):?$/i;
const MIXED_FIGURES = /\b(?:unit economics|calculations?|analysis|model|breakdown)\b/i;
const OURS = /\b(?:[Oo]ur|[Ww]e|[Uu]s)\b/;

export function figuresOf(reading: Reading): Figure[] {
  const { quantities, wording } = reading;
  return quantities.map((quantity) => {
    const from = wording.indexAt(quantity.start);
    const to = wording.indexAt(quantity.end - 1) + 1;
    // However long its label is, all of it names the figure.
    const label = isLabelled(reading, { from }) ? reading.shape.first : Infinity;
    const startOf = (before: number): number =>
      before >= LABEL_REACH ? Math.min(label, from - before) : from - before;
    return { quantity, from, to, near: (terms, before, after) => wording.hasAny(terms, startOf(before), to + after) };
  });
}

/** Money, a share, a ratio or a large count: the figures that readers quote. */
export function isSubstantial({ kind, high }: Quantity): boolean {
  return (
    kind === 'money' ||
    kind === 'percent' ||
    kind === 'multiple' ||
    (kind !== 'duration' && kind !== 'data' && high >= LARGE_COUNT)
  );
}

export function isVastSum({ kind, high, unit }: Quantity): boolean {
  return kind === 'money' && high >= VAST_SUM * (SMALL_CURRENCIES.has(unit) ? 100 : 1);
}

/** "Completion rate: 92%": the figure is the value of a label. */
export function isLabelled({ shape }: Reading, { from }: Pick<Figure, 'from'>): boolean {
  return shape.label !== '' && from >= shape.body && from <= shape.body + 2;
}

/** "Referrals: $40", under the heading "Acquisition cost"; "Pro: 3 months", under "Payback". */
export function isEconomicsAbove(reading: Reading, figure: Figure): boolean {
  const { kind, high, per } = figure.quantity;
  const isResult = kind === 'money' || kind === 'multiple' || kind === 'duration' || kind === 'percent';
  if (!isResult || high === 0 || !isLabelled(reading, figure)) return false;
  const title = wordingOf(reading.place.leadIns[0]?.prose.slice(-MAX_TITLE) ?? reading.sentence.block.section.title);
  if (per !== undefined) return kind === 'money' && title.has('unitEconomics');
  // "Unit economics" also lists prices, and a calculation its inputs.
  return title.has('unitEconomics') && !MIXED_FIGURES.test(title.prose);
}

/** A setting, a limit, a budget or the author's own price is decided, not found, so it needs no evidence. */
export function isChosen(reading: Reading, figure: Figure): boolean {
  const { quantity, near } = figure;
  if (isAboutRivals(reading) || isOthersPrice(reading, figure)) return false;
  if (isVastSum(quantity) && !reading.wording.has('we')) return false;
  if (isSetting(reading, figure) || isConcession(reading, figure) || DEAL_TERMS.test(reading.wording.prose))
    return true;
  if (isEconomicsAbove(reading, figure) && figure.quantity.per !== 'month') return false;
  if (near(['unitEconomics', 'average'], 6, 0) || near(['average'], 0, 1) || near(['market'], 4, 2)) return false;
  if (reading.wording.hasAny(['market', 'unitEconomics']) && !reading.isUnder('budgetTopic')) return false;
  return isInPriceList(reading, figure) || isOwnSum(reading, figure);
}

function isSetting(reading: Reading, figure: Figure): boolean {
  const { wording, shape } = reading;
  const { quantity, near, from } = figure;
  if (isLabelled(reading, figure) && reading.isUnder('referenceTopic') && !reading.isUnder('performanceTopic'))
    return true;
  // Nobody sets "10x higher".
  if (quantity.kind === 'multiple' && near(['better', 'greater'], 0, 1)) return false;
  // "After 1,000 users" says when something is to happen.
  if (wording.word(from - 1) === 'after' && quantity.kind === 'count') return true;
  if (near(['setting'], 5, 2) || wording.has('setting', shape.first, shape.body)) {
    return !near(['average', 'group', 'market'], 5, 4) || quantity.kind === 'duration';
  }
  return near(['configured'], 3, 0) && quantity.kind !== 'money';
}

/** "20% off", "a fee of 3%". */
function isConcession({ wording }: Reading, { quantity, near, to }: Figure): boolean {
  if (quantity.kind !== 'percent') return false;
  if (wording.word(to) === 'of' && wording.holds(SET_WHOLES, to, to + 4)) return true;
  return (
    wording.is(CONCESSIONS, to) || (near(['ownPrice'], 3, 2) && !near(['change', 'move', 'metric', 'group'], 4, 3))
  );
}

function isInPriceList(reading: Reading, { quantity, near, from, to }: Figure): boolean {
  if (!reading.isUnder('budgetTopic') && !reading.isUnder('priceListTopic')) return false;
  const isTakings = !reading.isUnder('budgetTopic') && reading.wording.holds(TAKINGS, from - 3, from);
  if (quantity.kind === 'money') return !isTakings && !(near(['cost'], 3, 0) && near(['group'], 6, 0));
  if (quantity.kind === 'percent')
    return reading.wording.word(to) === ')' || !near(['group', 'change', 'better'], 0, 3);
  return !reading.isUnder('marketTopic') && !near(['group'], 0, 2);
}

/** "The Pro plan is $9", "we are seeking $2M". */
function isOwnSum({ wording }: Reading, { quantity, near, from }: Figure): boolean {
  if (quantity.kind !== 'money' || near(['metric'], 0, 0) || wording.holds(RAISED)) return false;
  return wording.has('ownPrice', from - 8, from + 6) || near(['funds'], 4, 3);
}

/** "Zoom charges" and "Slack's plan costs", but not "the Pro plan costs". */
export function isOthersPrice(reading: Reading, figure: Figure): boolean {
  const { wording, surroundings, shape } = reading;
  if (figure.quantity.kind !== 'money' && figure.quantity.kind !== 'percent') return false;
  if (isComparedPrice(reading, figure)) return true;
  const opening = Math.max(shape.body, figure.from - 10);
  const from = opening + Number(wording.is(CLAUSE_OPENERS, opening));
  const verb = wording.indexOf(CHARGING, from + 1, figure.from);
  if (verb === undefined || wording.has('we', 0, figure.from) || !wording.isCapitalised(from)) return false;
  if (wording.isAny(['determiner', 'ownPrice', 'group', 'staff'], from)) return false;
  const opener = wording.word(from);
  if (surroundings.title.toLowerCase().includes(opener.replace(/'s$/, ''))) return false;
  // A capital that opens a sentence shows nothing, so it takes a second one, a possessive, or a verb that needs an agent.
  const { start, end } = wording.span(from, verb);
  const isName = from > shape.body || opener.endsWith("'s") || /.\p{Lu}/u.test(wording.prose.slice(start, end));
  return isName || !/^(?:cost|take)/.test(wording.word(verb));
}

/** "Acme: $20/mo", in a comparison. */
function isComparedPrice(reading: Reading, figure: Figure): boolean {
  const { wording, shape, surroundings } = reading;
  return (
    figure.quantity.kind === 'money' &&
    reading.isUnder('comparisonTopic') &&
    isLabelled(reading, figure) &&
    !wording.hasAny(['we', 'ownPrice', 'funds'], 0, shape.body) &&
    !surroundings.title.includes(shape.label)
  );
}

export function isAboutRivals(reading: Reading): boolean {
  const { wording, place } = reading;
  if (wording.has('rival')) return true;
  if (wording.has('we') || place.leadIns.some(({ prose }) => OURS.test(prose))) return false;
  return reading.isUnder('rivalTopic') || isInProfile(reading);
}

/** In a survey of rivals, a list of weaknesses under a name that is not the author's. */
function isInProfile(reading: Reading): boolean {
  const { surroundings, sentence, shape, place } = reading;
  if (!surroundings.surveysRivals || !FAULTS.test(shape.label || (place.leadIns[0]?.prose ?? ''))) return false;
  const { heading, title } = sentence.block.section;
  const name = /\p{L}[\p{L}\d.]+/u.exec(title)?.[0].toLowerCase();
  const isName = heading !== undefined && surroundings.topicsOf(heading).size === 0 && !OURS.test(title);
  return isName && name !== undefined && !surroundings.title.toLowerCase().includes(name);
}

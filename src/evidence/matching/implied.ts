// Words that one side has and the other need not, since its own words or its unit say as much.
import { dimensionWordsOf, type DimensionWord } from './dimension-words.js';
import {
  CAPACITY,
  COST,
  DOERS,
  FUNDING,
  INFLOW,
  LIMIT,
  OUTPUT,
  PRICE,
  SELF_CONTAINED,
  SIZE,
  SUPPORT,
  THROUGHPUT,
  type Dimension,
} from './dimensions.js';
import { holderOf, OURSELVES } from './holders.js';
import type { Placed } from './reading.js';
import { isShareOfSomething } from './shares.js';
import { isIn, type Term } from './terms.js';
import {
  COLLECTIVE_WORDS,
  DEFAULT_PARTNERS,
  keyOf,
  LOCAL_HOLDER_WORDS,
  OCCUPATIONS,
  PRICED_WORDS,
  ROUND_WORDS,
  SHARE_WORDS,
  STAFF_KEYS,
  WHOLE_WORDS,
} from './vocabulary.js';

export interface Implied {
  /** Of both sides. */
  terms: Set<Term>;
  /** Both name a dimension that needs no subject, each in its own word. */
  meet: boolean;
  /** The claim speaks of "the platform" or the like, which is not that of a named owner. */
  takesHolder: boolean;
  /** The two may speak of different parts, so the source can bear the claim out but not contradict it. */
  isLoose: boolean;
}

/** When a plain word needs no counterpart, for the dimensions where that is not always so. */
const PLAIN_WHEN = new Map<Dimension, (other: Placed, side: Placed, word: DimensionWord) => boolean>([
  [PRICE, isPriced],
  [COST, isPriced],
  [FUNDING, ({ figure }) => figure.terms.some(({ word }) => ROUND_WORDS.has(word))],
  [LIMIT, ({ figure }) => figure.quantity.bound === 'max'],
  [INFLOW, (_, { figure }) => figure.quantity.per !== undefined || figure.periods.length > 0],
  [SIZE, countsWhatItHolds],
]);

/** Undefined when the two cannot be of the same thing, such as what can be done and what is done. */
export function impliedBetween(claim: Placed, source: Placed): Implied | undefined {
  if (mistakesCapacity(claim, source) || mistakesDoers(claim, source) || mistakesDoers(source, claim)) return undefined;
  const [holder, given] = [unsharedHolderOf(claim, source), unsharedHolderOf(source, claim)];
  // What one shop has is not what we have.
  if (given && LOCAL_HOLDER_WORDS.has(given.word)) return undefined;
  return {
    terms: new Set([...impliedOn(claim, source), ...impliedOn(source, claim), ...source.figure.terms.filter(isAll)]),
    meet: SELF_CONTAINED.some((dimension) => has(dimension, claim) && has(dimension, source)),
    takesHolder: holderOf(claim) !== undefined,
    isLoose:
      (holder !== undefined && mayBeAnother(holder, claim, source)) ||
      given !== undefined ||
      hasAlone(CAPACITY, claim, source) ||
      hasAlone(SUPPORT, source, claim) ||
      ((hasAlone(THROUGHPUT, source, claim) || hasAlone(THROUGHPUT, claim, source)) &&
        source.figure.quantity.per === undefined),
  };
}

/** What a source says of all orders, it says of orders. */
function isAll({ word, negated }: Term): boolean {
  return word === 'all' && !negated;
}

function mistakesCapacity(claim: Placed, source: Placed): boolean {
  if (hasAlone(CAPACITY, source, claim)) return has(OUTPUT, claim);
  const isBareCount = !has(THROUGHPUT, source) && !has(LIMIT, source) && source.figure.quantity.per === undefined;
  return hasAlone(CAPACITY, claim, source) && isBareCount && holderOf(claim) !== undefined;
}

/** To attend 40 conferences is not to have an attendance of 40, though the stems are one. */
function mistakesDoers(side: Placed, other: Placed): boolean {
  return DOERS.some(
    (doers) => has(doers, other) && !has(doers, side) && side.figure.terms.some(({ word }) => doers.verbs.has(word)),
  );
}

function impliedOn(side: Placed, other: Placed): Term[] {
  const namesAnother = dimensionWordsOf(other).some((word) => word.word !== 'can' && !isPaired(word, side));
  const spared = dimensionWordsOf(side).filter(
    (word) => isPaired(word, other) || (!namesAnother && isPlain(word, side, other)),
  );
  const holder = unsharedHolderOf(side, other);
  return side.figure.terms.filter(
    (term) =>
      !term.negated &&
      (term === holder ||
        spared.some(({ start }) => start === term.start) ||
        isDefaultPartner(term, other) ||
        saysItIsAll(term, side) ||
        isCollective(term, side) ||
        (!namesAnother && countsStaff(term, side, other)) ||
        (SHARE_WORDS.has(term.word) && isShareOfSomething(other))),
  );
}

function unsharedHolderOf(side: Placed, other: Placed): Term | undefined {
  const holder = holderOf(side);
  const isShared = holder && (isIn(other.reading.keys, holder) || isIn(other.reading.around.keys, holder));
  return !isShared && !holderOf(other) ? holder : undefined;
}

/** One site of several, those who use one product, a team beside the whole company, or a limit ("supports 9,000"). */
function mayBeAnother(holder: Term, claim: Placed, source: Placed): boolean {
  return (
    LOCAL_HOLDER_WORDS.has(holder.word) ||
    holder.start > claim.figure.quantity.start ||
    OURSELVES.test(source.reading.prose) ||
    hasAlone(SUPPORT, claim, source)
  );
}

function has(dimension: Dimension, side: Placed): boolean {
  return dimensionWordsOf(side).some(({ dimensions }) => dimensions.includes(dimension));
}

function hasAlone(dimension: Dimension, side: Placed, other: Placed): boolean {
  return dimensionWordsOf(side).some((word) => word.dimensions.includes(dimension) && !isPaired(word, other));
}

function isPaired({ dimensions }: DimensionWord, other: Placed): boolean {
  return dimensionWordsOf(other).some((word) => word.dimensions.some((one) => dimensions.includes(one)));
}

function isPlain(found: DimensionWord, side: Placed, other: Placed): boolean {
  const { word, start, dimensions } = found;
  // "Available in 14 languages" is a count of languages, but "14 seats available" is no count of seats.
  const mayStandThere = (one: Dimension): boolean =>
    start < side.figure.quantity.start || one.labels.has(word) || word.endsWith('ed');
  return dimensions.some(
    (one) => one.plain.has(word) && mayStandThere(one) && (PLAIN_WHEN.get(one)?.(other, side, found) ?? true),
  );
}

/** A plan that "is $9" has that price, but a loan that is $900 has no such fee. */
function isPriced({ figure: { terms, quantity } }: Placed): boolean {
  return terms.some(
    ({ word, name }) => PRICED_WORDS.has(word) || (name && quantity.per !== undefined && terms.length <= 2),
  );
}

/** A fleet's size may be 24 bikes, but a team size of 24 is not 24 teams. */
function countsWhatItHolds({ figure: { quantity } }: Placed, side: Placed, { start }: DimensionWord): boolean {
  const owner = side.figure.terms.findLast((term) => term.start < start);
  return quantity.kind !== 'number' && keyOf(quantity.noun ?? '') !== owner?.key;
}

/** "500 customers worldwide" are the 500 customers. */
function saysItIsAll(term: Term, { figure: { quantity, terms } }: Placed): boolean {
  return quantity.kind === 'count' && term === terms.at(-1) && WHOLE_WORDS.has(term.word);
}

function isCollective({ word, end }: Term, { figure: { quantity }, reading }: Placed): boolean {
  const between = reading.prose.slice(end, quantity.start);
  return quantity.kind === 'count' && COLLECTIVE_WORDS.has(word) && /^ of (?:about |over |nearly )?$/.test(between);
}

/** Churn is that of customers, though not under a heading about staff. */
function isDefaultPartner({ key }: Term, { figure, reading }: Placed): boolean {
  return (
    figure.terms.some((metric) => DEFAULT_PARTNERS.get(metric.key)?.has(key)) &&
    ![...STAFF_KEYS].some((staff) => reading.around.keys.has(staff))
  );
}

/** "12 developers" is the headcount of developers, and they are employed, but "5 sales" is no headcount of Sales. */
function countsStaff({ word }: Term, side: Placed, other: Placed): boolean {
  const { noun = '' } = (word === 'headcount' ? other : side).figure.quantity;
  if (word === 'headcount' && noun === 'person') return true;
  return /^(?:headcount|employs?|employed)$/.test(word) && OCCUPATIONS.has(noun);
}

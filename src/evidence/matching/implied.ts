// Words that one side has and the other need not, since its own words or its unit say as much.
import { DIMENSIONS, PRICE, THROUGHPUT, type Dimension } from './dimensions.js';
import { holderOf } from './holders.js';
import type { Placed } from './reading.js';
import { isIn, type Term } from './terms.js';
import { DEFAULT_PARTNERS, keyOf, PRICED_KEYS, SHARE_WORDS, STAFF_KEYS } from './vocabulary.js';

export interface Implied {
  /** Of both sides. */
  terms: Set<Term>;
  /** Both name the same dimension, each in its own word. */
  meet: boolean;
  /** The source may speak of a part only, so it can bear the claim out but not contradict it. */
  isLoose: boolean;
}

interface DimensionWord {
  word: string;
  start: number;
  dimensions: Dimension[];
}

const DIMENSION_WORDS = new Set(DIMENSIONS.flatMap(({ nouns, verbs }) => [...nouns, ...verbs]));
/** After these a word such as "runs" or "offers" was a noun. */
const NOUN_ENDING = /^\s*[:=]|\b(?:is|are|was|were|of|totall?ed|reached)\b/;

const known = new WeakMap<object, DimensionWord[]>();

export function impliedBetween(claim: Placed, source: Placed): Implied {
  const [claimed, given] = [impliedOn(claim, source), impliedOn(source, claim)];
  const isWork = ({ dimensions, word }: DimensionWord): boolean =>
    dimensions.includes(THROUGHPUT) && THROUGHPUT.verbs.has(word) && source.figure.quantity.per === undefined;
  const holder = holderOf(source);
  return {
    terms: new Set([...claimed, ...given]),
    meet: dimensionWordsOf(claim).some((word) => isPaired(word, source)),
    isLoose:
      (holder !== undefined && given.includes(holder) && !isIn(claim.reading.keys, holder)) ||
      dimensionWordsOf(source).some((word) => isWork(word) && !isPaired(word, claim)),
  };
}

/** The other words for what a figure measures, by which to search for it. */
export function dimensionKeysOf(side: Placed): string[] {
  return dimensionWordsOf(side).flatMap(({ dimensions }) =>
    dimensions.flatMap(({ nouns, verbs }) => [...nouns, ...verbs].map(keyOf)),
  );
}

function impliedOn(side: Placed, other: Placed): Term[] {
  const namesAnother = dimensionWordsOf(other).some((word) => !isPaired(word, side) && !isPlain(word, other, side));
  const spared = dimensionWordsOf(side).filter(
    (word) => isPaired(word, other) || (!namesAnother && isPlain(word, side, other)),
  );
  const holder = holderOf(other) ? undefined : holderOf(side);
  return side.figure.terms.filter(
    (term) =>
      !term.negated &&
      (term === holder ||
        spared.some(({ start }) => start === term.start) ||
        isDefaultPartner(term, other) ||
        (SHARE_WORDS.has(term.word) && isShareOfSomething(other))),
  );
}

function isPaired({ dimensions }: DimensionWord, other: Placed): boolean {
  return dimensionWordsOf(other).some((word) => word.dimensions.some((one) => dimensions.includes(one)));
}

function isPlain({ word, start, dimensions }: DimensionWord, side: Placed, other: Placed): boolean {
  const { quantity, terms } = other.figure;
  // A plan that "is $9" has that price, but a loan that is $900 has no such fee.
  if (dimensions.includes(PRICE) && !terms.some(({ key, name }) => PRICED_KEYS.has(key) || (name && quantity.per)))
    return false;
  // A team size of 24 is not 24 teams.
  if (word === 'size' || word === 'area') {
    const owner = side.figure.terms.findLast((term) => term.start < start);
    if (quantity.kind === 'number' || keyOf(quantity.noun ?? '') === owner?.key) return false;
  }
  return dimensions.some(({ plain }) => plain.has(word));
}

function dimensionWordsOf(side: Placed): DimensionWord[] {
  const { figure, reading } = side;
  let words = known.get(figure);
  if (words) return words;
  const { clause, terms, quantity } = figure;
  // Light words such as "takes" are no terms, and an earlier clause may lend its own.
  const written = [...reading.statement.text.slice(clause.start, clause.end).matchAll(/\p{L}+/gu)].map(
    ({ 0: word, index }) => ({ word: word.toLowerCase(), start: clause.start + index }),
  );
  words = [...terms.filter(({ start }) => start < clause.start), ...written].flatMap(({ word, start }) => {
    if (!DIMENSION_WORDS.has(word)) return [];
    const dimensions = DIMENSIONS.filter(
      ({ kinds, nouns, verbs }) =>
        kinds.includes(quantity.kind) && (nouns.has(word) || (verbs.has(word) && isVerbOfFigure(word, start, side))),
    );
    return dimensions.length > 0 ? { word, start, dimensions } : [];
  });
  known.set(figure, words);
  return words;
}

/** "Runs" in "runs 40 tests" and "use" in "900 people use it", but neither in "test runs: 40". */
function isVerbOfFigure(word: string, start: number, { figure, reading: { statement } }: Placed): boolean {
  const { quantity, terms } = figure;
  if (statement.record) return word.endsWith('ed');
  if (start > quantity.start) return /^ (?:\w+ )?$/.test(statement.text.slice(quantity.phraseEnd, start) || '.');
  const end = start + word.length;
  return (
    !terms.some((term) => term.start >= end && term.start < quantity.start && term.key !== keyOf('average')) &&
    (word.endsWith('ed') || !NOUN_ENDING.test(statement.text.slice(end, quantity.start).replace('average of', '')))
  );
}

/** Churn is that of customers, though not under a heading about staff. */
function isDefaultPartner({ key }: Term, { figure, reading }: Placed): boolean {
  return (
    figure.terms.some((metric) => DEFAULT_PARTNERS.get(metric.key)?.has(key)) &&
    ![...STAFF_KEYS].some((staff) => reading.around.keys.has(staff))
  );
}

function isShareOfSomething({ figure: { quantity }, reading }: Placed): boolean {
  return quantity.kind === 'percent' && reading.statement.text.startsWith(' of ', quantity.end);
}

/** "61% of smokers are men" is not the share of men who smoke. */
export function basesDiffer(claim: Placed, source: Placed): boolean {
  const [claimed, given] = [baseOf(claim), baseOf(source)];
  const leadsElsewhere = ([first]: Term[], base: Term[], { figure }: Placed): boolean =>
    first !== undefined &&
    base.length > 0 &&
    !base.some(({ key }) => key === first.key) &&
    figure.terms.some(({ key }) => key === first.key);
  return leadsElsewhere(claimed, given, source) && leadsElsewhere(given, claimed, claim);
}

/** The run of terms that says what a percentage is of. */
function baseOf(side: Placed): Term[] {
  const { quantity, terms } = side.figure;
  if (quantity.kind !== 'percent') return [];
  const from = isShareOfSomething(side)
    ? quantity.end
    : (terms.find(({ word }) => SHARE_WORDS.has(word))?.end ?? (side.reading.statement.record ? 0 : Infinity));
  const rest = terms.filter(({ start }) => start >= from);
  if (rest[0]?.after !== 'of') return [];
  const end = rest.findIndex((term, index) => term.start - (rest[index - 1]?.end ?? term.start) > 1);
  return end < 0 ? rest : rest.slice(0, end);
}

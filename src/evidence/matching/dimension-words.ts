// Finds the words of a sentence that name the dimension of one of its figures.
import { CAPACITY, DIMENSIONS, DOERS, type Dimension } from './dimensions.js';
import type { Figure, Placed } from './reading.js';
import { COLLECTIVE_WORDS, keyOf } from './vocabulary.js';

export interface DimensionWord {
  word: string;
  start: number;
  dimensions: Dimension[];
}

const WORDS = new Set(DIMENSIONS.flatMap(({ labels, verbs }) => [...labels, ...verbs]));
/** After these a word such as "runs" or "offers" was a noun. */
const NOUN_ENDING = /^\s*[:=]|\b(?:is|are|was|were|(?<!\ban? \w+ )of|totall?ed|reached)\b/;
/** These may stand between a verb and its figure. */
const IN_BETWEEN = new Set(['average', 'every', 'after', ...COLLECTIVE_WORDS]);

const known = new WeakMap<Figure, DimensionWord[]>();

export function dimensionWordsOf(side: Placed): DimensionWord[] {
  const { figure, reading } = side;
  let words = known.get(figure);
  if (words) return words;
  const { clause, terms, quantity } = figure;
  // "3 business days" is read as a count.
  const kind = /^(?:day|hour)$/.test(quantity.noun ?? '') ? 'duration' : quantity.kind;
  // Light words such as "takes" are no terms, and an earlier clause may lend its own.
  const written = [...reading.prose.slice(clause.start, clause.end).matchAll(/\p{L}+/gu)].map(({ 0: word, index }) => ({
    word: word.toLowerCase(),
    start: clause.start + index,
  }));
  words = [...terms.filter(({ start }) => start < clause.start), ...written].flatMap(({ word, start }) => {
    if (!WORDS.has(word)) return [];
    const dimensions = DIMENSIONS.filter(
      (one) =>
        one.kinds.includes(kind) && (one.labels.has(word) || (one.verbs.has(word) && isVerbOf(one, word, start, side))),
    );
    return dimensions.length > 0 ? { word, start, dimensions } : [];
  });
  known.set(figure, words);
  return words;
}

/** The other words for what a figure measures, by which to search for it. */
export function dimensionKeysOf(side: Placed): string[] {
  return dimensionWordsOf(side).flatMap(({ dimensions }) =>
    dimensions.flatMap(({ labels, verbs }) => [...labels, ...verbs].map(keyOf)),
  );
}

/** "Runs" in "runs 40 tests" and "use" in "900 people use it", but not in "test runs: 40". */
function isVerbOf(dimension: Dimension, word: string, start: number, { figure, reading }: Placed): boolean {
  const { quantity, terms } = figure;
  const { prose, statement } = reading;
  if (statement.record) return word.endsWith('ed') && !DOERS.includes(dimension);
  if (start > quantity.start) return /^ (?:\w+ )?$/.test(prose.slice(quantity.phraseEnd, start));
  const end = start + word.length;
  if (DOERS.includes(dimension) && !prose.startsWith(' by ', end)) return false;
  // What it holds now is its stock.
  if (dimension === CAPACITY && /\b(?:currently|now|today|already)\b/i.test(prose)) return false;
  return (
    !terms.some((term) => term.start >= end && term.start < quantity.start && !IN_BETWEEN.has(term.word)) &&
    (word.endsWith('ed') || !NOUN_ENDING.test(prose.slice(end, quantity.start)))
  );
}

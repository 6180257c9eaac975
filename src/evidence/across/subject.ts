import { quantitiesIn } from '../../claims/quantities/index.js';
import type { Mention } from '../../claims/quantities/mentions.js';
import { termsOf, type Token, tokensOf } from '../../claims/quantities/terms.js';
import { stem } from '../../claims/quantities/vocabulary.js';
import { FUNCTION_WORDS, isPlural } from '../../claims/quantities/words.js';
import {
  ABBREVIATIONS,
  BACK_REFERENCES,
  IDLE_TERMS,
  LIMIT_TERMS,
  PLAN_NAMES,
  PLAN_WORDS,
  PRICE_TERMS,
  SELF_NAMES,
  TELLING_FILLERS,
  VITAL_SIGNS,
} from './vocabulary.js';
import { headerWords, wordsAfter, wordsBefore } from './wording.js';

/** What a figure is about, in terms that mean the same in another document. */
export interface Subject {
  /** From its own sentence, label, row and column, in alphabetical order. */
  terms: string[];
  /** The list price of a named plan, a figure by which an organisation is known, another price, a limit, or anything else. */
  sort: 'price' | 'vital' | 'cost' | 'limit' | 'other';
}

const MAX_TERMS = 7;
const MAX_PLAN_NAME = 2;

function namesIn(tokens: readonly Token[], isMoney: boolean): string[] {
  const telling = tokens.filter(
    ({ kind, word, capital }) =>
      TELLING_FILLERS.has(word) ||
      (isMoney &&
        capital &&
        (PLAN_NAMES.has(stem(word)) || (kind === 'filler' && isPlural(word) && !FUNCTION_WORDS.has(word)))),
  );
  return [...termsOf(tokens), ...telling.map(({ word }) => stem(word))];
}

function abbreviated(terms: readonly string[]): string[] {
  const known = ABBREVIATIONS.find(({ long }) => long.every((term) => terms.includes(term)));
  return [...new Set(known ? [known.short, ...terms.filter((term) => !known.long.includes(term))] : terms)];
}

/** "Price: $29/month" under "Pro tier" is about its heading. */
function planOver({ scopes: [nearest], rate }: Mention): string[] {
  const names = nearest && rate ? namesIn(tokensOf(nearest.block), true).filter((term) => !PRICE_TERMS.has(term)) : [];
  return names.every((term) => PLAN_NAMES.has(term)) ? [...new Set(names)] : [];
}

/** The first figure after a plan's name is its price; a later one, or a ceiling, is a saving, a cost or a margin. */
function isListPrice({ sentence, quantity, isLabelled, outright }: Mention, terms: readonly string[]): boolean {
  const isFirst = (quantitiesIn(sentence)[0]?.start ?? quantity.start) === quantity.start || (!isLabelled && outright);
  return isFirst && !terms.some((term) => LIMIT_TERMS.has(term));
}

/** Nothing if the figure only makes sense in its own document. `implied` are names to leave out. */
export function subjectOf(mention: Mention, implied: readonly string[]): Subject | undefined {
  const { quantity, noun, rate, isLabelled } = mention;
  const before = wordsBefore(mention);
  if (BACK_REFERENCES.has(before[0]?.word ?? '')) return undefined;
  const isMoney = quantity.kind === 'money';
  const words = namesIn([...headerWords(mention), ...before, ...wordsAfter(mention)], isMoney);
  const named = abbreviated([...words.filter((term) => term !== 'person' || noun === term), ...(noun ? [noun] : [])]);
  const own = named.filter(
    (term) => !implied.includes(term) && !IDLE_TERMS.has(term) && !(noun && noun !== term && SELF_NAMES.has(term)),
  );
  const stated = own.filter((term) => !LIMIT_TERMS.has(term) && !(isMoney && PRICE_TERMS.has(term)));
  const things = isMoney && stated.length === 0 ? planOver(mention) : stated;
  const terms = (things.length > 0 ? things : own).sort();
  if (terms.length === 0 || terms.length > MAX_TERMS) return undefined;

  if (terms.some((term) => VITAL_SIGNS.has(term))) return { terms, sort: 'vital' };
  const isPlan =
    things.every((term) => PLAN_NAMES.has(term)) || (!isLabelled && own.some((term) => PLAN_WORDS.has(term)));
  const isPriced = rate !== undefined || own.length > things.length;
  if (isMoney && isPlan && !isListPrice(mention, own)) return undefined;
  if (isMoney && isPlan && isPriced && things.length > 0 && things.length <= MAX_PLAN_NAME)
    return { terms, sort: 'price' };
  if (isMoney && !isLabelled && own.some((term) => PRICE_TERMS.has(term))) return { terms, sort: 'cost' };
  return { terms, sort: own.some((term) => LIMIT_TERMS.has(term)) ? 'limit' : 'other' };
}

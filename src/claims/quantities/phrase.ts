import { matchAt } from './numerals.js';
import { RATE_PERIODS } from './units.js';
import { FUNCTION_WORDS, isPlural, singular } from './words.js';

const NEXT_WORD = / ((?:\d\d?-)?[A-Za-z][A-Za-z\d-]{0,30})(?![\w'])/y;
const RATE =
  /(?: ?\/ ?|,? (per|an?|each|every) )([A-Za-z]{1,20})\b| ((?:hour|dai|week|month|quarter|year|annual)ly)\b/iy;
const HYPHENATED = /-([a-z]{3,20})\b/y;
const MAX_MODIFIERS = 3;

/** The noun that a number counts: the first plural among the words that follow it. */
export function readNoun(
  prose: string,
  at: number,
  isOne: boolean,
): { noun: string; modifiers: string[]; end: number } | undefined {
  const compound = matchAt(HYPHENATED, prose, at);
  if (compound?.[1]) return { noun: singular(compound[1]), modifiers: [], end: at + compound[0].length };
  const modifiers: string[] = [];
  for (let end = at; modifiers.length <= MAX_MODIFIERS;) {
    const found = matchAt(NEXT_WORD, prose, end);
    const word = found?.[1] === 'US' ? 'usa' : found?.[1]?.toLowerCase();
    if (!found || !word || (FUNCTION_WORDS.has(word) && (word !== 'more' || modifiers.length > 0))) return undefined;
    end += found[0].length;
    if (isOne || prose[end] === '/' || isPlural(word) || /^[A-Z]{2,5}s$/.test(found[1] ?? ''))
      return { noun: singular(word), modifiers, end };
    modifiers.push(word);
  }
  return undefined;
}

/** "/mo", "per user per month", "a year". */
export function readRate(prose: string, at: number): { per: string | undefined; end: number } {
  const parts: string[] = [];
  let end = at;
  for (let found = matchAt(RATE, prose, end); found && parts.length < 3; found = matchAt(RATE, prose, end)) {
    const word = (found[2] ?? found[3] ?? '').toLowerCase();
    const period = RATE_PERIODS.get(word);
    const isLoose = found[1] !== undefined && found[1].toLowerCase() !== 'per';
    if (
      !period &&
      (FUNCTION_WORDS.has(word) || (isLoose && !/^(?:user|seat|call|request|head|unit|person)$/.test(word)))
    )
      break;
    parts.push(period ?? singular(word));
    end += found[0].length;
  }
  return { per: parts.join('/') || undefined, end };
}

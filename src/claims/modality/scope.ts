import { lastAtOrBefore, type Range } from '../../document/range.js';
import { isFiniteVerb, type Clause, type Tie } from './clauses.js';
import { CONJUNCTIONS, isAuxiliary, isBreak } from './grammar.js';
import type { HedgeWording } from './hedges.js';
import type { Hedge } from './model.js';
import { wordAt, type Match } from './phrases.js';

const LONGEST_PHRASE = 8;
const LONGEST_ASIDE = 25;
const RELATIVES = new Set(['which', 'who']);

/** Gives each hedge the range that it governs. */
export function withScopes(matches: readonly Match<HedgeWording>[], clauses: readonly Clause[]): Hedge[] {
  if (matches.length === 0) return [];
  const starts = clauses.map(({ start }) => start);
  const withDependents = endsOver(clauses, ['dependent']);
  const withStatements = endsOver(clauses, ['dependent', 'coordinate']);
  return matches.map((match) => {
    const { start, end, meaning } = match;
    const index = lastAtOrBefore(starts, start);
    const ends = meaning.reach === 'statements' ? withStatements : withDependents;
    const clause = { start: scopeStart(match, starts[index] ?? 0), end: ends[index] ?? end };
    const scope = meaning.reach === 'phrase' ? phraseFrom(match) : (asideAround(match) ?? clause);
    return { type: meaning.type, start, end, scope };
  });
}

/** A hedge in a trailing "that may shrink" or ", possibly more" leaves the assertion before it bare. */
function scopeStart({ tokens, first, start, meaning }: Match<HedgeWording>, clauseStart: number): number {
  if (meaning.reach === 'onward') return start;
  const isAfterthought = meaning.type === 'likelihood' && wordAt(tokens, first - 1) === ',';
  let opening = isAfterthought && !isBreak(wordAt(tokens, first + 1)) ? start : undefined;
  for (let index = first - 1; index >= first - LONGEST_ASIDE; index--) {
    const token = tokens[index];
    if (!token || token.start < clauseStart) break;
    if (opening !== undefined && isFiniteVerb(token.word)) return opening;
    if (token.word === 'that' || RELATIVES.has(token.word)) opening ??= token.start;
  }
  return clauseStart;
}

/** For each clause, where the run of clauses tied to it ends. */
function endsOver(clauses: readonly Clause[], ties: readonly Tie[]): number[] {
  const ends = clauses.map(({ end }) => end);
  for (let index = clauses.length - 1; index > 0; index--) {
    if (ties.includes(clauses[index]?.tie ?? 'none')) ends[index - 1] = ends[index] ?? 0;
  }
  return ends;
}

function phraseFrom({ tokens, last, start, end }: Match<HedgeWording>): Range {
  let final = last;
  while (final < last + LONGEST_PHRASE) {
    const word = wordAt(tokens, final + 1);
    if (isBreak(word) || isAuxiliary(word) || CONJUNCTIONS.has(word)) break;
    final++;
  }
  return { start, end: tokens[final]?.end ?? end };
}

/** A hedge in brackets or in a ", which …," aside stays there, unless it is all that they hold: "(probably)". */
function asideAround({ tokens, first, last }: Match<HedgeWording>): Range | undefined {
  for (let open = first - 1; open >= Math.max(0, first - LONGEST_ASIDE); open--) {
    const word = wordAt(tokens, open);
    if (word === ')') return undefined;
    if (word !== '(' && word !== ',') continue;
    if (word === ',' && !RELATIVES.has(wordAt(tokens, open + 1))) return undefined;
    const closer = word === '(' ? ')' : ',';
    const length = tokens.slice(last, last + LONGEST_ASIDE).findIndex((token) => token.word === closer);
    const standsAlone = first - open <= 2 && length === 1;
    if (length < 0 || standsAlone) return undefined;
    return { start: tokens[open]?.start ?? 0, end: tokens[last + length]?.end ?? 0 };
  }
  return undefined;
}

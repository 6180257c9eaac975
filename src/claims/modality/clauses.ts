import type { Range } from '../../document/range.js';
import { isAuxiliary, isBreak, SUBJECTS } from './grammar.js';
import { wordSet } from './inflection.js';
import { wordAt } from './phrases.js';
import type { Token } from './tokens.js';

/** How a clause is tied to the one before: not at all, by "and" or "so", or as its reason, condition or aside. */
export type Tie = 'none' | 'coordinate' | 'dependent';

export interface Clause extends Range {
  tie: Tie;
}

type Opener = 'contrast' | 'coordinator' | 'subordinator' | 'relative' | 'dash' | 'comma';

const OPENERS = new Map<string, Opener>([
  ...openers('contrast', '; but whereas although though while'),
  ...openers('coordinator', 'and so yet'),
  ...openers('subordinator', 'because if unless when since once'),
  ...openers('relative', 'which who where'),
  ...openers('dash', '— – -'),
  [',', 'comma'],
]);
const FINITE_VERBS = wordSet('grew rose fell doubled tripled reached costs takes saves beats drove led caused');
const LONGEST_SUBJECT = 5;
const LONGEST_CLAUSE = 40;

function openers(kind: Opener, list: string): [string, Opener][] {
  return list.split(' ').map((word) => [word, kind]);
}

/** Splits a sentence where a new assertion starts. The clauses cover it from end to end. */
export function clausesOf(prose: string, tokens: readonly Token[]): Clause[] {
  let current: Clause = { start: 0, end: prose.length, tie: 'none' };
  const clauses = [current];
  let first = 0;
  for (let index = 1; index < tokens.length - 1; index++) {
    const opener = OPENERS.get(wordAt(tokens, index));
    const tie = opener && index > first + 1 && tieAt(opener, tokens, index, first);
    if (!tie) continue;
    first = opener === 'comma' || wordAt(tokens, index) === ';' ? index + 1 : index;
    current.end = tokens[first]?.start ?? prose.length;
    current = { start: current.end, end: prose.length, tie };
    clauses.push(current);
  }
  return clauses;
}

/** The tie of the clause that starts at `index`, if one does. The clause in hand started at `first`. */
function tieAt(opener: Opener, tokens: readonly Token[], index: number, first: number): Tie | undefined {
  const afterComma = wordAt(tokens, index - 1) === ',';
  switch (opener) {
    case 'contrast':
      if (wordAt(tokens, index) === 'but' && hasVerb(tokens, first, index)) return 'none';
      return afterComma || wordAt(tokens, index) === ';' || startsAssertion(tokens, index + 1) ? 'none' : undefined;
    case 'coordinator':
      return startsAssertion(tokens, index + 1) && hasVerb(tokens, first, index) ? 'coordinate' : undefined;
    case 'dash':
      return startsAssertion(tokens, index + 1) && hasVerb(tokens, first, index) ? 'none' : undefined;
    case 'subordinator':
      return wordAt(tokens, index + 1) !== 'of' && startsAssertion(tokens, index + 1) ? 'dependent' : undefined;
    case 'relative':
      return afterComma && !isAside(tokens, index) ? 'dependent' : undefined;
    case 'comma': {
      const leading = OPENERS.get(wordAt(tokens, first));
      const closesLead = leading === 'subordinator' || (leading === 'contrast' && wordAt(tokens, first) !== 'but');
      const next = wordAt(tokens, index + 1);
      if (OPENERS.has(next) || isFiniteVerb(next)) return undefined;
      if (closesLead) return 'none';
      return startsAssertion(tokens, index + 1) && hasVerb(tokens, first, index) ? 'coordinate' : undefined;
    }
  }
}

export function isFiniteVerb(word: string): boolean {
  return (isAuxiliary(word) && word !== 'be') || FINITE_VERBS.has(word) || word.endsWith("'ll");
}

function startsAssertion(tokens: readonly Token[], from: number): boolean {
  if (SUBJECTS.has(wordAt(tokens, from))) return true;
  for (let index = from; index <= from + LONGEST_SUBJECT; index++) {
    const word = wordAt(tokens, index);
    if (isFiniteVerb(word)) return true;
    if (isBreak(word) || OPENERS.has(word) || word === 'that') return false;
  }
  return false;
}

/** Tells "sales may dip and costs will rise" from "sales and costs will rise". */
function hasVerb(tokens: readonly Token[], first: number, end: number): boolean {
  for (let index = end - 1; index >= Math.max(first, end - LONGEST_CLAUSE); index--) {
    const word = wordAt(tokens, index);
    if (word === 'that') return false;
    if (isFiniteVerb(word)) return true;
  }
  return false;
}

/** In "the cache, which is new, may help", the main clause goes on after the second comma. */
function isAside(tokens: readonly Token[], from: number): boolean {
  for (let index = from; index < Math.min(tokens.length, from + LONGEST_CLAUSE); index++) {
    if (wordAt(tokens, index) === ',') return isFiniteVerb(wordAt(tokens, index + 1));
  }
  return false;
}

import type { Sentence } from '../../document/model.js';
import type { Quantity } from './model.js';
import type { Token } from './terms.js';
import { stem } from './vocabulary.js';
import { isPlural } from './words.js';

const MAX_NAME = 3;
/** How many words before a figure an aspect such as "new" or "average" reaches. Those of time reach the whole clause. */
export const REACH = 5;
export const RATE_WORDS = new Map(
  Object.entries({
    daily: 'day',
    weekly: 'week',
    monthly: 'month',
    quarterly: 'quarter',
    annual: 'year',
    yearly: 'year',
  }),
);
const PEOPLE_OF_A_FIRM = /\b(?:team|staff|employ\w*|company|headcount|workforce|we are)\b/i;

export function clauseStart(tokens: readonly Token[], previous: number | undefined, place: number): number {
  if (previous === undefined) return 0;
  let hasTerm = false;
  for (let index = place - 1; index > previous; index -= 1) {
    const token = tokens[index];
    if (token?.kind === 'break' && (hasTerm || !/[(:]/.test(token.word))) return index + 1;
    hasTerm ||= token?.kind === 'term';
  }
  return previous + 1;
}

export function clauseEnd(tokens: readonly Token[], place: number, next: number | undefined): number {
  if (next === undefined) return tokens.length;
  const stop = tokens.slice(place, next).findIndex(({ kind }) => kind === 'break');
  return stop < 0 ? next : place + stop;
}

/** The noun phrase that a figure stands in ("$2M seed round", "20% of revenue"), and the one before it ("gross margin was"). */
export function nameBeside(quantity: Quantity, left: readonly Token[], right: readonly Token[]): Token[] {
  if (quantity.kind === 'count')
    return right.filter(({ end }) => end <= quantity.phraseEnd).slice(0, quantity.modifiers.length + 1);
  const after = right.filter(({ start }) => start >= quantity.phraseEnd);
  const following = leadingRun(
    /^(?:of|in|for)$/.test(after[0]?.word ?? '') ? after.slice(after[1]?.kind === 'filler' ? 2 : 1) : after,
  );
  if (following.length > 0 && following[0] === after[0]) return following;
  const reversed = left.filter(({ kind }) => kind !== 'date' && kind !== 'tag').reverse();
  const last = reversed.findIndex(
    ({ kind, word }, index) => kind === 'term' && !(index === 0 && /^costs?$/.test(word) && reversed.length > 1),
  );
  const run = last < 0 || last > REACH ? [] : leadingRun(reversed.slice(last));
  // In "the Pro plan takes 5%", the verb is no part of the name.
  return [
    ...(last === 0 && run.length > 1 && /(?:[^s]s|ed)$/.test(run[0]?.word ?? '')
      ? leadingRun(reversed.slice(1))
      : run
    ).reverse(),
    ...following,
  ];
}

function leadingRun(tokens: readonly Token[]): Token[] {
  const end = tokens.findIndex(
    ({ kind, word }) => kind !== 'term' || (/(?:[^p]ly|less)$|^based$/.test(word) && !RATE_WORDS.has(word)),
  );
  return tokens.slice(0, Math.min(MAX_NAME, end < 0 ? tokens.length : end));
}

/** "16,000 ETH", "40 XP": capitals after a bare number are a unit of their own. */
export function tickerOf({ kind, end }: Quantity, { prose }: Sentence): string | undefined {
  if (kind !== 'number' && kind !== 'count') return undefined;
  return /^ \$?([A-Z]{2,6})s?\b(?!-)/.exec(prose.slice(end, end + 10))?.[1]?.toLowerCase();
}

export function nounOf({ kind, noun }: Quantity, { prose }: Sentence, name: readonly Token[]): string | undefined {
  const isStaff =
    noun === 'person' ? PEOPLE_OF_A_FIRM.test(prose) : kind === 'number' && /\bteam (?:of|size:?|is) /i.test(prose);
  if (isStaff) return stem('employee');
  if (kind !== 'number') return noun && stem(noun);
  return name.findLast(({ kind, word, term }) => kind === 'term' && (isPlural(word) || term === stem('employee')))
    ?.term;
}

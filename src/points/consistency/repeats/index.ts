import type { Mention } from '../../../claims/quantities/mentions.js';
import { EXPLANATION } from '../../../claims/quantities/vocabulary.js';
import { candidatePairs } from './candidates.js';
import { Census } from './census.js';
import { arePlainlyOne } from './plain.js';
import { circumstances, placement } from './setting-signs.js';
import { values } from './value-signs.js';
import { type Sign, type Signs, WEIGHTS } from './weights.js';
import { foreignWording, sharedWording } from './wording-signs.js';

export interface Pair {
  earlier: Mention;
  later: Mention;
  /** The sum of its signs' weights. Above 0, the two are taken for one quantity. */
  score: number;
  /** Nothing at all sets them apart. */
  isPlain: boolean;
}

/** How much likelier than any other a pairing must be. */
const MARGIN = 0.7;
const PLAIN_SCORE = 2;

/** All that speaks for or against two figures being one quantity. */
export function signsOf(a: Mention, b: Mention, census: Census): Signs[] {
  return [
    { always: true },
    sharedWording(a, b, census),
    foreignWording(a, b),
    circumstances(a, b),
    placement(a, b),
    values(a, b, census),
  ];
}

function scoreOf(groups: readonly Signs[]): number {
  let score = 0;
  for (const signs of groups) for (const sign in signs) score += WEIGHTS[sign as Sign] * Number(signs[sign as Sign]);
  return score;
}

/** The pairs of figures that are one quantity with two values. A figure is the later one of a single pair at most. */
export function conflictingPairs(mentions: readonly Mention[]): Pair[] {
  const census = new Census(mentions);
  const best = new Map<Mention, Pair>();
  const rivals = new Map<Mention, Map<number, number>>();
  const note = (one: Mention, { quantity: { value } }: Mention, score: number): void => {
    const scores = rivals.get(one) ?? new Map<number, number>();
    rivals.set(one, scores.set(value, Math.max(score, scores.get(value) ?? -Infinity)));
  };
  for (const [earlier, later] of candidatePairs(mentions, census)) {
    const isPlain = arePlainlyOne(earlier, later, census);
    const score = Math.max(scoreOf(signsOf(earlier, later, census)), isPlain ? PLAIN_SCORE : -Infinity);
    if (score < -MARGIN) continue;
    note(earlier, later, score);
    note(later, earlier, score);
    if (score > (best.get(later)?.score ?? 0)) best.set(later, { earlier, later, score, isPlain });
  }
  // What takes a new value at every turn is an attribute of several things.
  const varies = ({ earlier, later, score }: Pair): boolean =>
    [earlier, later].some(
      (one) => [...(rivals.get(one)?.values() ?? [])].filter((other) => other > score - MARGIN).length > 1,
    );
  const isExplained = ({ earlier, later }: Pair): boolean =>
    [earlier, later].some(({ sentence }) => EXPLANATION.test(sentence.prose));
  return [...best.values()].filter((pair) => !varies(pair) && !isExplained(pair));
}

import type { Range } from '../../document/range.js';

export type AssertionType =
  | 'verdict' // beats every rival, nurses prefer it, has no bugs
  | 'authority' // studies show
  | 'projection' // will reach
  | 'dated-outcome' // by 2030 it reaches; Break-even: month 4
  | 'measurement' // takes 40 ms, costs $0.02 a call
  | 'scaling' // scales linearly
  | 'cause' // raised retention
  | 'unbuilt' // any of these, of a thing that is still a plan
  | 'statistic' // 61% of clinics
  | 'standing' // the market leader, ISO 27001 certified
  | 'rival'; // no competitor offers this

/** One thing that a sentence puts forward as fact. Its range, in the sentence's prose, holds the words that do so. */
export interface Assertion extends Range {
  type: AssertionType;
  /** From 0 to 1: how often a reading like this one is right. */
  confidence: number;
  /** The figure at stake, as the author wrote it. */
  value?: string;
  /** It is about the outside world, so neither a "Goals" heading nor the document's own method covers it. */
  external?: boolean;
  /** Where the document shows that the thing is not built, and until which day, if it names one. */
  unbuilt?: { range: Range; until?: string };
}

/** Words that pass judgement, before their context is weighed. */
export interface Verdict {
  cue: Range;
  /** The starting confidence. */
  start: number;
  /** Manuals have their say on this too, so it counts for more there. */
  bold?: boolean;
}

/** Weaker readings are dropped. */
export const MIN_CONFIDENCE = 0.6;
const MAX_CONFIDENCE = 0.97;

/** A starting confidence, moved by each sign that is present. */
export function weigh(start: number, ...signs: [present: unknown, weight: number][]): number {
  const sum = signs.reduce((total, [present, weight]) => (present ? total + weight : total), start);
  return Math.min(MAX_CONFIDENCE, Math.round(sum * 100) / 100);
}

export function assertion(
  type: AssertionType,
  { start, end }: Range,
  confidence: number,
  more: Pick<Assertion, 'value' | 'external' | 'unbuilt'> = {},
): Assertion[] {
  return confidence < MIN_CONFIDENCE ? [] : [{ type, start, end, confidence, ...more }];
}

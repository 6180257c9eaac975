import type { Analysis } from '../claims/analysis.js';
import type { Flag, Rule, RuleContext } from './rule.js';

export interface RuleFlag extends Flag {
  rule: Rule;
}

export function runRules(rules: readonly Rule[], analysis: Analysis, context: RuleContext): RuleFlag[] {
  return rules.flatMap((rule) => rule.check(analysis, context).map((flag) => ({ ...flag, rule })));
}

export function isConflict({ marker }: Pick<Flag, 'marker'>): boolean {
  return marker.kind === 'conflict';
}

/** A reader wants one finding for a passage: a conflict if there is one, or else the most confident. In reading order. */
export function bestForEachPassage<T extends Flag>(flags: readonly T[]): T[] {
  const rank = (flag: T): number => Number(isConflict(flag)) + flag.confidence;
  const best = new Map<Flag['passage'], T>();
  for (const flag of flags) {
    const rival = best.get(flag.passage);
    if (!rival || rank(flag) > rank(rival)) best.set(flag.passage, flag);
  }
  return [...best.values()].sort((a, b) => a.passage.range.start - b.passage.range.start);
}

import { overlaps, type Range } from '../../document/range.js';
import type { CausalType, Cue, ForwardType, HedgeType, Modality } from './model.js';
import { tokenise, type Token } from './tokens.js';

export type { CausalType, Cue, ForwardType, Hedge, HedgeType, Modality } from './model.js';
export { tokenise, type Token } from './tokens.js';

const HEDGES = byWord<HedgeType>({
  modal: 'may might could',
  belief: 'believe believes think',
  expectation: 'expect expects expected projected anticipate',
  intention: 'aim aims intend intends hope',
  likelihood: 'likely unlikely probably possibly perhaps',
  evidential: 'suggest suggests appears seems',
});
const FORWARD = byWord<ForwardType>({
  certain: "will won't we'll it'll",
  expectation: 'expect expects expected projected anticipate',
  intention: 'aim aims intend intends',
});
const CAUSAL = byWord<CausalType>({
  strong: 'caused causes led leads drove drives',
  connective: 'because due',
  change: 'improves improved reduces reduced increases raised boosts boosted',
  correlation: 'associated correlated',
});
const CLAUSE_OPENERS = new Set([';', 'but', 'whereas']);

export function modalityOf(prose: string, tokens: readonly Token[] = tokenise(prose)): Modality {
  const starts = [0, ...tokens.filter(({ word }) => CLAUSE_OPENERS.has(word)).map(({ start }) => start)];
  const clauses = starts.map((start, index) => ({ start, end: starts[index + 1] ?? prose.length }));
  const hedges = cuesIn(tokens, HEDGES).map((cue) => ({
    ...cue,
    scope: clauses.find((clause) => overlaps(clause, cue)) ?? cue,
  }));
  const forwardCues = cuesIn(tokens, FORWARD);
  const causalCues = cuesIn(tokens, CAUSAL);
  return {
    hedged: hedges.length > 0,
    forwardLooking: forwardCues.length > 0,
    causal: causalCues.some(({ type }) => type !== 'correlation'),
    hedges,
    forwardCues,
    causalCues,
    clauses,
  };
}

/** Whether a hedge governs the place where `range` starts. */
export function isHedgedAt({ hedges }: Modality, { start }: Range): boolean {
  return hedges.some(({ scope }) => scope.start <= start && start < scope.end);
}

function byWord<Type extends string>(lists: Partial<Record<Type, string>>): Map<string, Type> {
  const entries = Object.entries(lists) as [Type, string][];
  return new Map(entries.flatMap(([type, words]) => words.split(' ').map((word) => [word, type] as const)));
}

function cuesIn<Type extends string>(tokens: readonly Token[], types: Map<string, Type>): Cue<Type>[] {
  return tokens.flatMap(({ word, start, end }) => {
    const type = types.get(word);
    return type ? [{ type, start, end }] : [];
  });
}

import type { Range } from '../../document/range.js';
import { CAUSAL_CUES } from './causes.js';
import { clausesOf } from './clauses.js';
import { FORWARD_CUES } from './forward.js';
import { HEDGES } from './hedges.js';
import type { Cue, Modality } from './model.js';
import { phraseFinder, type Match } from './phrases.js';
import { withScopes } from './scope.js';
import { tokenise, type Token } from './tokens.js';

export type { CausalType, Cue, ForwardType, Hedge, HedgeType, Modality } from './model.js';
export { tokenise, type Token } from './tokens.js';

const findCues = phraseFinder(HEDGES, FORWARD_CUES, CAUSAL_CUES);

/** Reads one sentence's `prose`. A caller that has tokenised it already can pass the tokens. */
export function modalityOf(prose: string, tokens: readonly Token[] = tokenise(prose)): Modality {
  const clauses = clausesOf(prose, tokens);
  const [hedging, forward, causes] = findCues(prose, tokens);
  const hedges = withScopes(hedging, clauses);
  const forwardCues = forward.map(toCue);
  const causalCues = causes.map(toCue);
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

function toCue<Type extends string>({ meaning, start, end }: Match<{ type: Type }>): Cue<Type> {
  return { type: meaning.type, start, end };
}

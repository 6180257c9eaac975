import type { Range } from '../../document/range.js';

/** A word or phrase that signals something. Its range is in the prose that was read. */
export interface Cue<Type extends string> extends Range {
  type: Type;
}

export type HedgeType =
  | 'modal' // may, might, could
  | 'belief' // we think, in our view
  | 'expectation' // is expected to, we forecast
  | 'intention' // we aim to, is designed to
  | 'likelihood' // probably, is unlikely to
  | 'evidential' // suggests, appears to, reportedly
  | 'conditional' // would, assuming; never a plain "if"
  | 'unknown'; // whether, remains unclear

export interface Hedge extends Cue<HedgeType> {
  /** The part of the sentence that the hedge governs. */
  scope: Range;
}

export type ForwardType =
  | 'certain' // will, is going to, is set to
  | 'date' // by 2030, next quarter
  | 'expectation' // is expected to, we forecast
  | 'intention' // we plan to
  | 'possibility' // could fall
  | 'outlook'; // guidance, going forward

export type CausalType =
  | 'strong' // caused, led to
  | 'connective' // due to, because, thanks to
  | 'change' // improves, reduced
  | 'effect' // is effective, plays a role in
  | 'correlation'; // is associated with: asserts no cause

/** How sure a sentence is, whether it looks ahead, and whether it names a cause. Every list is in reading order. */
export interface Modality {
  /** Some part of it is hedged; `isHedgedAt` tells which. */
  hedged: boolean;
  forwardLooking: boolean;
  /** It asserts a cause, hedged or not. */
  causal: boolean;
  hedges: Hedge[];
  forwardCues: Cue<ForwardType>[];
  causalCues: Cue<CausalType>[];
  /** The stretches that each assert something of their own. They cover the sentence. */
  clauses: Range[];
}

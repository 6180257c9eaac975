import { ClarityGateError } from '../../document/errors.js';
import { isPending } from '../../format/claims.js';
import { isCgd } from '../../format/kind.js';
import type { Cgd, Claim } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import { POINT_NAMES } from '../../points/registry.js';
import { isConflict, type RuleFlag } from '../../points/run.js';
import { inspect, type Inspection } from '../inspect.js';
import { matchClaims } from '../match-claims.js';
import { carrierOf, type Passage } from '../passages.js';
import { contradictionOf, isRefuted, isSignOff, secondReadingOf } from '../process/claim-notes.js';
import { assertNoFault } from '../refusal.js';
import type { Context, Source } from '../settings.js';

/** A pending claim, with all that a reviewer may want to see of it. */
export interface ReviewItem {
  claim: Claim;
  /** Undefined for the sign-off, and for a claim that another tool paraphrased. */
  passage: Passage | undefined;
  flag: RuleFlag | undefined;
  why: string;
  risk: number;
}

export interface DocumentReview {
  cgd: Cgd;
  inspection: Inspection;
  /** Riskiest first. */
  items: ReviewItem[];
}

/** How much harm a wrong claim of each point tends to do once a model repeats it. */
const HARM: Record<number, number> = { 1: 0.6, 2: 0.9, 3: 0.7, 4: 0.9, 5: 1, 6: 0.6, 7: 0.9, 8: 0.5, 9: 0.8 };

/** Reads a CGD whose claims can be relied on, or says why not. */
export function readReviewable(source: Source, today: string): Cgd {
  if (!isCgd(source)) throw new ClarityGateError('This is a draft, not a CGD. Run `clarity-gate process` on it first.');
  const cgd = readCgd(source.text);
  if (!cgd.readable) assertNoFault(cgd.text, validateCgd(cgd, today));
  return cgd;
}

export function reviewOf(source: Source, context: Context): DocumentReview {
  const cgd = readReviewable(source, context.today);
  const inspection = inspect(source, cgd, context);
  const passages = matchClaims(inspection.document, cgd.claims, (passage) => inspection.flags.has(passage));
  const items = cgd.claims.filter(isPending).map((claim): ReviewItem => {
    const passage = passages.get(claim);
    const flag = passage && inspection.flags.get(passage);
    return { claim, passage, flag, why: whyOf(claim, passage, flag), risk: riskOf(claim, flag) };
  });
  return { cgd, inspection, items: items.sort((a, b) => b.risk - a.risk) };
}

function whyOf(claim: Claim, passage: Passage | undefined, flag: RuleFlag | undefined): string {
  if (isRefuted(claim)) return 'A reviewer found this wrong. Give a correction, or have the author change it.';
  if (isSignOff(claim))
    return 'No review covers this document as it stands. The gate judges form, never truth, so a person must vouch for it.';
  if (contradictionOf(claim) !== undefined) return 'The evidence says otherwise.';
  if (flag) return flag.message;
  const reading = secondReadingOf(claim);
  if (reading) {
    const reader =
      reading.model === undefined ? "An outside reader's finding" : `A model's finding, by ${reading.model}`;
    return `${reader}, under point ${reading.point} (${POINT_NAMES[reading.point]}).`;
  }
  if (!passage) return 'Another tool recorded this claim; its words are not in the body.';
  const marker = carrierOf(passage)?.markers[0];
  return marker ? `It is marked "${marker.words}".` : 'Another tool recorded this claim.';
}

function riskOf(claim: Claim, flag: RuleFlag | undefined): number {
  if (isSignOff(claim)) return 0;
  if (isRefuted(claim) || contradictionOf(claim) !== undefined || (flag && isConflict(flag)))
    return 3 + (flag?.confidence ?? 0);
  const harm = flag ? (HARM[flag.rule.point] ?? 0.5) * flag.confidence : 0.5;
  return (claim.round === 'B' ? 1 : 0) + harm + (claim.value === undefined ? 0 : 0.2);
}

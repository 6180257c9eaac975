import { isConfirmed, isPending } from '../../format/claims.js';
import type { Claim } from '../../format/model.js';
import { isRefuted, isSignOff, signOffClaim } from './claim-notes.js';
import type { StartingPoint } from './starting-point.js';

export function wasReviewed({ earlier }: StartingPoint): boolean {
  return earlier?.hitlStatus !== undefined && earlier.hitlStatus !== 'PENDING';
}

/** Whether a person's review still covers the document, given its claims as they now are. */
export function staysReviewed(start: StartingPoint, claims: readonly Claim[]): boolean {
  return start.intact && wasReviewed(start) && start.claims.every(isConfirmed) && claims.every(isConfirmed);
}

/**
 * The sign-off claim of a document that no review covers. Only a person makes a document reviewed, so one with nothing
 * else pending gets it, and so does one that was edited after a person had vouched for it.
 */
export function signOffFor(start: StartingPoint, claims: readonly Claim[]): Claim | undefined {
  const earlier = start.claims.find(isSignOff);
  const stillAsked = earlier !== undefined && isPending(earlier);
  if (earlier && stillAsked && (start.intact || !isRefuted(earlier))) return earlier;
  const needed =
    stillAsked || !claims.some(isPending) || (start.tampered && (wasReviewed(start) || earlier !== undefined));
  if (needed) return { ...signOffClaim(), entry: earlier?.entry };
  return start.intact ? earlier : undefined;
}

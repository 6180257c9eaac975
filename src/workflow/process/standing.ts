import { isPending } from '../../format/claims.js';
import type { Cgd, CgdState, Claim } from '../../format/model.js';
import { isConflict } from '../../points/run.js';
import type { Inspection } from '../inspect.js';
import { carrierOf, type Passage } from '../passages.js';
import { contradictionOf, isRefuted, isSignOff } from './claim-notes.js';

const POINTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export type Standing = Pick<CgdState, 'clarityStatus' | 'hitlStatus' | 'pointsPassed'>;

/** The statuses that follow from a document's claims. The caller has made sure that no claim pending means reviewed. */
export function standingOf(
  cgd: Cgd,
  claims: readonly Claim[],
  passages: ReadonlyMap<Claim, Passage>,
  { flags }: Inspection,
): Standing {
  const pending = claims.filter(isPending);
  if (pending.length === 0) {
    return {
      clarityStatus: 'CLEAR',
      hitlStatus: cgd.layout.exclusions.length > 0 ? 'REVIEWED_WITH_EXCEPTIONS' : 'REVIEWED',
      pointsPassed: POINTS,
    };
  }

  const failed = new Set<number>();
  let unclear = false;
  for (const claim of pending) {
    const passage = passages.get(claim);
    const flag = passage && flags.get(passage);
    if (isRefuted(claim) || contradictionOf(claim) !== undefined || (flag && isConflict(flag))) {
      unclear = true;
      if (flag) failed.add(flag.rule.point);
    } else if (
      cgd.clarityStatus === 'UNCLEAR' &&
      !isSignOff(claim) &&
      !flag &&
      !(passage && carrierOf(passage)?.markers.length)
    ) {
      // Another tool found it unclear, and no marker of ours covers this claim.
      unclear = true;
      for (const point of POINTS) if (cgd.pointsPassed && !cgd.pointsPassed.includes(point)) failed.add(point);
    }
  }
  const pointsPassed = POINTS.filter((point) => !failed.has(point));
  // The format has no way to write "no point passed".
  return {
    clarityStatus: unclear ? 'UNCLEAR' : 'CLEAR',
    hitlStatus: 'PENDING',
    pointsPassed: pointsPassed.length > 0 ? pointsPassed : POINTS.slice(0, 1),
  };
}

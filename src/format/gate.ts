import { countOf } from '../document/escaping.js';
import type { Fault } from '../document/finding.js';
import { isConfirmed, isPending } from './claims.js';
import { isNewerVersion } from './keys.js';
import type { Cgd, Verdict } from './model.js';

const CODES_SHOWN = 5;

/** Whether a CGD may be ingested, given the faults that `validateCgd` found in it. */
export function gateVerdict(cgd: Cgd, faults: readonly Fault[]): Verdict {
  const reasons = [...formatReasons(faults), ...(cgd.readable ? contentReasons(cgd) : [])];
  const ingestable = reasons.length === 0 && cgd.unchanged && cgd.hitlStatus === 'REVIEWED';
  return { ingestable, reasons: ingestable || reasons.length > 0 ? reasons : ['It is not a sealed, reviewed CGD.'] };
}

function formatReasons(faults: readonly Fault[]): string[] {
  const errors = faults.map(({ info }) => info.code).filter((code) => code.startsWith('E'));
  if (errors.length === 0) return [];
  const codes = [...new Set(errors)];
  const shown = codes.slice(0, CODES_SHOWN).join(', ') + (codes.length > CODES_SHOWN ? ', …' : '');
  return [`It has ${countOf(errors.length, 'format error')} (${shown}).`];
}

function contentReasons(cgd: Cgd): string[] {
  const pending = cgd.claims.filter(isPending).length;
  const undated = cgd.claims.filter((claim) => !isPending(claim) && !isConfirmed(claim)).length;
  const blocks = cgd.layout.exclusions.length;
  return [
    isNewerVersion(cgd.version) && `Its format version, ${cgd.version}, is newer than this release knows (W-FC01).`,
    cgd.storedHash !== undefined && !cgd.unchanged && 'Its content has changed since it was sealed (W-HS01).',
    cgd.clarityStatus === 'UNCLEAR' && 'Its clarity-status is UNCLEAR.',
    cgd.hitlStatus === 'PENDING' && `Its hitl-status is PENDING, with ${countOf(pending, 'claim')} to review.`,
    cgd.hitlStatus !== 'PENDING' && pending > 0 && `It has ${countOf(pending, 'pending claim')}.`,
    undated > 0 && `It has ${countOf(undated, 'half-confirmed claim')}: a reviewer, but no real date.`,
    cgd.hitlStatus === 'REVIEWED_WITH_EXCEPTIONS' && 'Its hitl-status is REVIEWED_WITH_EXCEPTIONS.',
    blocks > 0 && `It has ${countOf(blocks, 'exclusion block')}.`,
  ].filter((reason) => reason !== false);
}

import { createHash } from 'node:crypto';
import type { Finding } from '../document/finding.js';
import { fingerprintOf } from '../document/fingerprint.js';

/**
 * Gives each finding of a file an identity that is unique in the run, and that stays when its lines move.
 * Code hosts drop a finding whose fingerprint they have seen, so repeats of one sentence are numbered.
 */
export function identitiesIn(path: string): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const fingerprint = fingerprintOf(finding);
    const occurrence = (seen.get(fingerprint) ?? 0) + 1;
    seen.set(fingerprint, occurrence);
    return createHash('sha256').update(`${path}\n${fingerprint}\n${occurrence}`).digest('hex').slice(0, 32);
  };
}

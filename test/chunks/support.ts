import { claimId } from '../../src/format/ids.js';
import type { Claim } from '../../src/format/model.js';
import { documentHash } from '../../src/format/hash.js';

/** A CGD of this body, in which a reviewer has confirmed these sentences; with `by: null` they are pending. */
export function cgdOf(
  body: string,
  sentences: string[] = [],
  { by = 'reviewer' as string | null, location = 'root/1' } = {},
) {
  const claims = sentences.map((text): Claim => ({
    id: claimId(text, location),
    text,
    source: 'ledger.csv',
    location,
    round: 'B',
  }));
  const status = by === null ? 'PENDING' : 'REVIEWED';
  const confirmation = by === null ? {} : { 'confirmed-by': by, 'confirmed-date': '2026-12-01' };
  const rows = claims.map(
    (_, index) => `| ${index + 1} | Claim | ${by ? `✓ Confirmed | ${by} | 2026-12-01` : '⏳ Pending | — | —'} |\n`,
  );
  const record = `## HITL Verification Record\n\n### Round B: True HITL Verification\n\n| # | Claim | Status | Verified By | Date |\n|---|---|---|---|---|\n${rows.join('')}\n`;
  const text = `---
clarity-gate-version: 2.1
processed-date: 2026-12-01
processed-by: automated
clarity-status: CLEAR
hitl-status: ${status}
hitl-pending-count: ${by === null ? claims.length : 0}
points-passed: 1-9
document-sha256: PLACEHOLDER
hitl-claims:${claims.map((claim) => `\n  - ${JSON.stringify({ ...claim, ...confirmation })}`).join('') || ' []'}
---

${body}

${claims.length > 0 ? record : ''}<!-- CLARITY_GATE_END -->
Clarity Gate: CLEAR | ${status}
`;
  return text.replace('PLACEHOLDER', documentHash(text));
}

export const times = (count: number, line: (n: number) => string, gap = '\n') =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join(gap);
